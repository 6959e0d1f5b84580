c     Where do the steady convection rolls of the Lorenz system lose
c     their stability? They are stable while every eigenvalue of the
c     Jacobian has a negative real part. Bisection on the Rayleigh
c     number finds where a conjugate pair crosses the imaginary axis.
      program lorenz
      implicit none
      integer n
      parameter (n = 3)
      double precision sigma, beta, lo, hi, rho, exact, omega, tol
      double precision a(n,n), z(n,n), wr(n), wi(n), fv1(n)
      double complex x(n), lambda
      integer iv1(n), ierr, j, step

      sigma = 10
      beta = 8.0d0/3
      lo = 2
      hi = 50
      do 10 step = 1, digits(rho)
         rho = (lo + hi)/2
         call jacobn(sigma, beta, rho, a)
         call rg(n, n, a, wr, wi, 0, z, iv1, fv1, ierr)
         if (ierr .ne. 0) stop 1
         if (maxval(wr) .lt. 0) then
            lo = rho
         else
            hi = rho
         end if
   10 continue

c     The mode that starts to grow. Of a conjugate pair, the first has
c     the positive imaginary part, and its vector is z(j) + i z(j+1).
      call jacobn(sigma, beta, rho, a)
      call rg(n, n, a, wr, wi, 1, z, iv1, fv1, ierr)
      if (ierr .ne. 0) stop 2
      j = maxloc(wi, 1)
      if (.not. wi(j) .gt. 0) stop 3
      lambda = cmplx(wr(j), wi(j), kind(rho))
      x = cmplx(z(:,j), z(:,j+1), kind(rho))
      x = x/maxval(abs(x))
      print '(a, f9.4)', 'Critical Rayleigh number:', rho
      print '(a, f9.4)', 'Angular frequency:       ', wi(j)
      print '(a, 3f7.3)', 'Amplitudes of x, y and z:', abs(x)

c     Both numbers are known in closed form.
      tol = 1000*epsilon(tol)
      exact = sigma*(sigma + beta + 3)/(sigma - beta - 1)
      omega = sqrt(beta*(sigma + exact))
      if (.not. abs(rho/exact - 1) .le. tol) stop 4
      if (.not. abs(wi(j)/omega - 1) .le. tol) stop 5
      call jacobn(sigma, beta, rho, a)
      if (.not. maxval(abs(matmul(a, x) - lambda*x)) .le. tol) stop 6
      end

c     The Jacobian at the fixed point x = y = sqrt(beta (rho - 1)).
      subroutine jacobn(sigma, beta, rho, a)
      implicit none
      double precision sigma, beta, rho, a(3,3), x
      x = sqrt(beta*(rho - 1))
      a(1,:) = (/ -sigma, sigma, 0.0d0 /)
      a(2,:) = (/ 1.0d0, -1.0d0, -x /)
      a(3,:) = (/ x, x, -beta /)
      end
