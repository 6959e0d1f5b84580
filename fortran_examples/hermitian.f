c     An electron hopping round a ring that encloses a magnetic flux.
c     With the phase p on each bond, the lowest energy is -2 cos(p).
      program flux
      implicit none
      integer n
      parameter (n = 8)
      double precision ar(n,n), ai(n,n), zr(n,n), zi(n,n), w(n)
      double precision fv1(n), fv2(n), fm1(2,n), p, tol
      integer i, j, ierr

      p = 0.25d0
      tol = 40*n*epsilon(p)
      do 20 j = 1, n
         do 10 i = j, n
            ar(i,j) = 0
            ai(i,j) = 0
   10    continue
   20 continue
      do 30 j = 1, n - 1
         ar(j+1,j) = -cos(p)
         ai(j+1,j) = -sin(p)
   30 continue
      ar(n,1) = -cos(p)
      ai(n,1) = sin(p)

      call ch(n, n, ar, ai, w, 1, zr, zi, fv1, fv2, fm1, ierr)
      if (ierr .ne. 0) stop 1
      if (.not. abs(w(1) + 2*cos(p)) .le. tol) stop 2

c     The ground state is spread evenly, and comes out real.
      do 40 i = 1, n
         if (.not. abs(n*zr(i,1)**2 - 1) .le. 10*tol) stop 3
   40 continue
      print '(a, 8f7.3)', 'Energies:', w
      end
