//! The C functions. One that destroys its input is given a copy, and that is timed.

use std::ptr::null_mut;

use peers::contender::{C, Contender, Inputs, Problem, checksum};

type Reals = *mut f64;

unsafe extern "C" {
    fn eispack_rs(
        nm: i32,
        n: i32,
        a: *const f64,
        w: Reals,
        matz: i32,
        z: Reals,
        fv1: Reals,
        fv2: Reals,
    ) -> i32;
    fn eispack_hermitian_complex(nm: i32, n: i32, a: *const C, w: Reals, z: *mut C) -> i32;
    fn eispack_rg(
        nm: i32,
        n: i32,
        a: Reals,
        wr: Reals,
        wi: Reals,
        matz: i32,
        z: Reals,
        iv1: *mut i32,
        fv1: Reals,
    ) -> i32;
    fn eispack_sorted_svd(
        nm: i32,
        m: i32,
        n: i32,
        a: Reals,
        s: Reals,
        ncu: i32,
        u: Reals,
        nrvt: i32,
        ldvt: i32,
        vt: Reals,
    ) -> i32;
    fn eispack_rs_batch(
        nm: i32,
        n: i32,
        count: i32,
        stride: i32,
        a: *const f64,
        w: Reals,
        matz: i32,
        z: Reals,
        status: *mut i32,
    ) -> i32;
}

pub fn single(inputs: &Inputs) -> Contender<'_> {
    let order = inputs.n;
    let mut vectors = [(); 3].map(|()| vec![0.0; order]);
    let mut matrices = [(); 3].map(|()| vec![0.0; order * order]);
    let mut complex = vec![C::ZERO; order * order];
    Box::new(move || {
        let [w, wi, work] = vectors.each_mut().map(|x| x.as_mut_ptr());
        let [copy, z, vt] = matrices.each_mut().map(|x| x.as_mut_ptr());
        let (n, zc) = (order as i32, complex.as_mut_ptr());
        for (a, ac) in inputs.real.iter().zip(&inputs.complex) {
            // SAFETY: each array has the size that the header asks for. With vectors, `rs` only
            // reads its matrix.
            let status = unsafe {
                match inputs.problem {
                    Problem::Symmetric => eispack_rs(n, n, a.as_ptr(), w, 1, z, work, null_mut()),
                    Problem::Hermitian => eispack_hermitian_complex(n, n, ac.as_ptr(), w, zc),
                    Problem::General => {
                        copy.copy_from_nonoverlapping(a.as_ptr(), a.len());
                        eispack_rg(n, n, copy, w, wi, 1, z, null_mut(), work)
                    }
                    Problem::Svd => {
                        copy.copy_from_nonoverlapping(a.as_ptr(), a.len());
                        eispack_sorted_svd(n, n, n, copy, w, n, z, n, n, vt)
                    }
                }
            };
            assert_eq!(status, 0);
        }
        checksum(&vectors[0]) + checksum(&vectors[1])
    })
}

pub fn batch(inputs: &Inputs) -> Contender<'_> {
    let (a, order, count) = (inputs.real.concat(), inputs.n, inputs.real.len());
    let (mut w, mut z, mut status) = (vec![0.0; order * count], a.clone(), vec![0; count]);
    Box::new(move || {
        let (n, values, z, status) =
            (order as i32, w.as_mut_ptr(), z.as_mut_ptr(), status.as_mut_ptr());
        // SAFETY: each array has the size that the header asks for.
        let first = unsafe {
            eispack_rs_batch(n, n, count as i32, n * n, a.as_ptr(), values, 1, z, status)
        };
        assert_eq!(first, 0);
        checksum(&w[order * (count - 1)..])
    })
}
