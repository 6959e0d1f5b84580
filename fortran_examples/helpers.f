c     The four scalar helpers, called as an old program calls them.
      program helper
      implicit none
      double precision pythag, epslon, big, re, im, tol
      external pythag, epslon, cdiv, csroot

      tol = 4*epslon(1.0d0)
      if (abs(tol/epsilon(tol) - 4) .gt. 0.5d0) stop 1

c     The squares of these sides would overflow.
      big = huge(big)/8
      if (.not. abs(pythag(3*big, 4*big)/big - 5) .le. 5*tol) stop 2

      call cdiv(-5.0d0, 10.0d0, 3.0d0, 4.0d0, re, im)
      if (.not. pythag(re - 1, im - 2) .le. tol) stop 3

      call csroot(-3.0d0, -4.0d0, re, im)
      if (.not. pythag(re - 1, im + 2) .le. tol) stop 4
      print '(a, 2f6.2)', 'The square root of -3 - 4i:', re, im
      end
