c     A queue with room for n - 1 customers, who arrive at one rate and
c     are served at another.  The matrix of its master equation is
c     tridiagonal and not symmetric, but its opposite entries have the
c     same sign.  The vector for the eigenvalue 0 is the steady state,
c     and the next eigenvalue is the rate at which the queue gets there.
      program queue
      implicit none
      integer n
      parameter (n = 12)
      double precision a(n,3), w(n), z(n,n), fv1(n), p(n)
      double precision arrive, serve, gap, tol
      parameter (arrive = 3.0d0, serve = 4.0d0)
      integer i, ierr
      external rt

      do i = 1, n
         a(i,1) = arrive
         a(i,2) = -arrive - serve
         a(i,3) = serve
      end do
      a(1,2) = -arrive
      a(n,2) = -serve

      call rt(n, n, a, w, 1, z, fv1, ierr)
      if (ierr .ne. 0) stop 1
      p = z(:,n)/sum(z(:,n))
      print '(a, f8.4)', 'Probability of an empty queue:', p(1)
      print '(a, f8.4)', 'Relaxation time:              ', -1/w(n-1)

      tol = 100*n*epsilon(tol)
      gap = arrive + serve - 2*sqrt(arrive*serve)*cos(acos(-1.0d0)/n)
      if (.not. abs(w(n)) + abs(w(n-1) + gap) .le. tol) stop 2
      do i = 2, n
         if (.not. abs(serve*p(i) - arrive*p(i-1)) .le. tol) stop 3
      end do
      end
