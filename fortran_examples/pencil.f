c     The natural frequencies of a series circuit of a resistor, a coil
c     and a capacitor, from its equations B x' = A x.  The unknowns are
c     the current and the voltages across the capacitor and the
c     resistor.  Ohm's law has no derivative, so B is singular and one
c     eigenvalue is infinite.
      program rlc
      implicit none
      integer n
      parameter (n = 3)
      double precision res, ind, cap
      parameter (res = 3.0d0, ind = 0.5d0, cap = 0.08d0)
      double precision a(n,n), b(n,n), z(n,n), alfr(n), alfi(n), beta(n)
      integer ierr
      external rgg, qzhes, qzit, qzval, qzvec

      call model(res, ind, cap, a, b)
      call rgg(n, n, a, b, alfr, alfi, beta, 1, z, ierr)
      if (ierr .ne. 0) stop 1
      call report(res, ind, cap, alfr, alfi, beta, z)

c     The same in four steps.
      call model(res, ind, cap, a, b)
      call qzhes(n, n, a, b, .true., z)
      call qzit(n, n, a, b, 0.0d0, .true., z, ierr)
      if (ierr .ne. 0) stop 1
      call qzval(n, n, a, b, alfr, alfi, beta, .true., z)
      call qzvec(n, n, a, b, alfr, alfi, beta, z)
      call report(res, ind, cap, alfr, alfi, beta, z)
      end

      subroutine model(res, ind, cap, a, b)
      implicit none
      double precision res, ind, cap, a(3,3), b(3,3)
      a = 0
      b = 0
c     The voltages around the loop.
      b(1,1) = ind
      a(1,2) = -1
      a(1,3) = -1
c     The current charges the capacitor.
      b(2,2) = cap
      a(2,1) = 1
c     Ohm's law.
      a(3,1) = res
      a(3,3) = -1
      end

c     Prints the eigenvalues, and compares them with the textbook's.
      subroutine report(res, ind, cap, alfr, alfi, beta, z)
      implicit none
      double precision res, ind, cap, alfr(3), alfi(3), beta(3), z(3,3)
      double precision decay, freq, re, im, tol
      integer j, finite

      tol = 1000*epsilon(tol)
      decay = res/(2*ind)
      freq = sqrt(1/(ind*cap) - decay**2)
      finite = 0
      do j = 1, 3
         if (beta(j) .gt. 0) then
            finite = finite + 1
            re = alfr(j)/beta(j)
            im = alfi(j)/beta(j)
            print '(a, f7.3, sp, f7.3, a)', 'eigenvalue', re, im, 'i'
            if (.not. abs(re + decay) .le. tol) stop 2
            if (.not. abs(abs(im) - freq) .le. tol) stop 3
c           Both the real and the imaginary part obey Ohm's law.
            if (.not. abs(z(3,j) - res*z(1,j)) .le. tol) stop 4
         else
            print '(a)', 'eigenvalue infinite'
         end if
      end do
      if (finite .ne. 2) stop 5
      end
