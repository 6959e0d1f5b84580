c     The best approximation of low rank to a table, by svd.
c
c     The table holds sin(x + y) + x*y, which has rank 3. Keeping the
c     singular values that stand above rounding error must restore it.
      program lowrnk
      implicit none
      integer nm, m, n
      parameter (nm = 50, m = 40, n = 12)
      double precision a(nm,n), u(nm,n), v(nm,n), w(n), rv1(n)
      double precision x, y, tol, err
      integer i, j, k, rank, ierr

      do j = 1, n
         do i = 1, m
            x = 3*dble(i)/m
            y = 2*dble(j)/n
            a(i,j) = sin(x + y) + x*y
         end do
      end do

      call svd(nm, m, n, a, w, .true., u, .true., v, ierr, rv1)
      if (ierr .ne. 0) stop 1

c     The values are not sorted, so each is tested in turn.
      tol = m*epsilon(tol)*maxval(w)
      rank = 0
      do k = 1, n
         if (w(k) .gt. tol) then
            rank = rank + 1
            print '(a, f10.4)', 'Singular value', w(k)
            do j = 1, n
               do i = 1, m
                  a(i,j) = a(i,j) - u(i,k)*w(k)*v(j,k)
               end do
            end do
         end if
      end do

      err = sqrt(sum(a(1:m,:)**2))
      print '(a, i2, a, es9.2)', 'Rank', rank, ' leaves', err
      if (rank .ne. 3) stop 2
      if (.not. err .le. tol) stop 3
      end
