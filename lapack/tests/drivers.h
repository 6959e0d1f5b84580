/* The drivers that the tests call. Every argument is an address. */

#ifndef DRIVERS_H
#define DRIVERS_H

#define P1 void *
#define P2 P1, P1
#define P4 P2, P2
#define P8 P4, P4
#define P16 P8, P8

void dsyev_(P8, P1), dsyevd_(P8, P2, P1), dsyevr_(P16, P4, P1), dsyevx_(P16, P4);
void zheev_(P8, P2), zheevd_(P8, P4, P1), zheevr_(P16, P4, P2, P1), zheevx_(P16, P4, P1);
void dsygv_(P8, P4), dsygvd_(P8, P4, P2), dsygvx_(P16, P4, P2, P1);
void zhegv_(P8, P4, P1), zhegvd_(P16), zhegvx_(P16, P8);
void dstev_(P8), dstevd_(P8, P2, P1), dstevr_(P16, P4), dstevx_(P16, P2);
void dsbev_(P8, P2, P1), dsbevd_(P8, P4, P2), dsbevx_(P16, P4, P2);
void dsbgv_(P8, P4, P2), dsbgvd_(P16, P1), dsbgvx_(P16, P8, P1);
void dgeev_(P8, P4, P2), zgeev_(P8, P4, P2), dgees_(P8, P4, P2, P1), zgees_(P8, P4, P2, P1);
void dggev_(P16, P1), zggev_(P16, P1), dgges_(P16, P4, P1), zgges_(P16, P4, P1);
void dgesvd_(P8, P4, P2), zgesvd_(P8, P4, P2, P1), dgesdd_(P8, P4, P2), zgesdd_(P8, P4, P2, P1);

#define INT(value) (&(int){value})

#endif
