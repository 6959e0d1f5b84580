c     A least-squares fit by minfit: the trend and the yearly cycle in
c     twenty years of daily readings.
c
c     The readings also hold a weekly cycle that the model leaves out.
c     It is nearly orthogonal to the model, and so is the residual.
      program fit
      implicit none
      integer m, n
      parameter (m = 7280, n = 4)
      double precision a(m,n), b(m), w(n), rv1(n), x(n), truth(n)
      double precision pi, t, tol, rms
      integer i, j, ierr
      save a, b
      data truth /10.0d0, 1.5d0, -8.0d0, 3.0d0/

      pi = 4*atan(1.0d0)
      do i = 1, m
         t = dble(i)/364
         a(i,1) = 1
         a(i,2) = t/20
         a(i,3) = cos(2*pi*t)
         a(i,4) = sin(2*pi*t)
         b(i) = dot_product(a(i,:), truth) + cos(2*pi*mod(i, 7)/7)
      end do

c     V replaces the top of a, and U'b the top of b.
      call minfit(m, m, n, a, w, 1, b, ierr, rv1)
      if (ierr .ne. 0) stop 1

c     x = V diag(1/w) U'b, without the directions that the data leave
c     undetermined.
      tol = m*epsilon(tol)*maxval(w)
      x = 0
      do j = 1, n
         if (w(j) .gt. tol) x = x + a(1:n,j)*(b(j)/w(j))
      end do
      rms = sqrt(sum(b(n+1:m)**2)/m)

      print '(a, 4f9.3)', 'Mean, trend, cosine, sine:', x
      print '(a, f9.3)', 'Root mean square residual:', rms
      if (.not. sum(abs(x - truth)) .le. 1.0d-2) stop 2
      if (.not. abs(rms - sqrt(0.5d0)) .le. 1.0d-3) stop 3
      end
