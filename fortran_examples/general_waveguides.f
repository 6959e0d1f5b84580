c     A ring of coupled waveguides that alternately gain and lose light.
c     Its matrix is complex and not Hermitian. The eigenvalues are
c     +-sqrt(|1 + k exp(iq)|**2 - g**2) for each wave number q of the
c     ring, so some modes grow once the gain g exceeds |1 - k|.
      program ring
      implicit none
      integer cells, n
      parameter (cells = 6, n = 2*cells)
      double precision ar(n,n), ai(n,n), zr(n,n), zi(n,n), wr(n), wi(n)
      double precision fv1(n), fv2(n), fv3(n), gain, k, q, tol
      double complex h(n,n), x(n), w(n), exact
      integer i, j, ierr

      k = 0.5d0
      gain = 0.7d0
      h = 0
      do 10 i = 1, n, 2
         j = mod(i + 1, n) + 1
         h(i,i) = cmplx(0, gain, kind(k))
         h(i+1,i+1) = -h(i,i)
         h(i,i+1) = 1
         h(i+1,i) = 1
         h(i+1,j) = k
         h(j,i+1) = k
   10 continue

c     cg takes the real and the imaginary part, and destroys both.
      ar = real(h)
      ai = aimag(h)
      call cg(n, n, ar, ai, wr, wi, 1, zr, zi, fv1, fv2, fv3, ierr)
      if (ierr .ne. 0) stop 1
      w = cmplx(wr, wi, kind(k))
      print '(a, f8.4)', 'Growth rate of the lasing mode:', maxval(wi)

      tol = 20*n*epsilon(tol)
      do 20 j = 1, cells
         q = 8*atan(1.0d0)*j/cells
         exact = sqrt(cmplx(1 + k**2 + 2*k*cos(q) - gain**2, 0,
     &                      kind(k)))
         if (.not. minval(abs(w - exact)) .le. tol) stop 2
         if (.not. minval(abs(w + exact)) .le. tol) stop 3
   20 continue
      do 30 j = 1, n
         x = cmplx(zr(:,j), zi(:,j), kind(k))
         x = x/maxval(abs(x))
         if (.not. maxval(abs(matmul(h, x) - w(j)*x)) .le. tol) stop 4
   30 continue
      end
