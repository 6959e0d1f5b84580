! Uses the parts of libgfortran that call pthreads: units, internal files and asynchronous output.
program output
    implicit none
    integer :: unit
    character(len=8) :: word

    open (newunit=unit, file='scratch', asynchronous='yes')
    write (unit, *, asynchronous='yes') 1
    wait (unit)
    close (unit, status='delete')
    write (word, '(a)') 'finished'
    print *, word
end program
