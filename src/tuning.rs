//! Every crossover and block size, each with its reason (LAPACK's `ilaenv`).
//!
//! The tests take their orders from here, so this file imports nothing.

/// The crossovers and block sizes of `symmetric`.
pub mod symmetric {
    /// Up to this order, calls and loops cost more than the arithmetic, so each is compiled alone.
    pub const TINY_UP_TO: usize = 4;
    /// The largest order at which the full matrix and Q stay in the first-level cache, or nearly.
    pub const SMALL_UP_TO: usize = 64;
    /// Above this order it is cheaper to rotate real vectors and reflect those than a complex Q.
    pub const SMALL_COMPLEX_UP_TO: usize = 16;

    /// A triangle of up to this many bytes stays in or near the second-level cache, and needs no
    /// blocking. Beyond it threads could share the steps of a panel.
    pub const UNBLOCKED_BYTES: usize = 1 << 20;
    /// Steps in a panel. More would make the corrections of each product A·v dearer.
    pub const PANEL_WIDTH: usize = 16;

    /// Steps between two tests of whether only noise is left, and the least order worth dropping.
    pub const DEFLATION_PERIOD: usize = 16;

    /// Above this order a matrix is searched for independent blocks, unless its vectors owe signs.
    pub const DECOUPLE_ABOVE: usize = 32;

    /// Whether the flops that such blocks save outweigh copying them out and their vectors back.
    pub const fn decoupling_pays(largest_block: usize, order: usize) -> bool {
        largest_block < order - order / 16
    }

    /// From this order on, a real matrix is reduced faster by way of a band. Each vector puts that off,
    /// as it must go back through both stages, until one stage waits so long for memory that even all
    /// of them are worth it.
    pub const fn two_stages_from(vectors: usize) -> usize {
        let order = 900 + 2 * vectors.saturating_sub(1);
        if order < 2800 { order } else { 2800 }
    }

    /// Below this half-width, a band in full storage is reduced faster by a chase. Its reflections are
    /// slower to apply than those of one stage.
    pub const fn chased_below(order: usize, vectors: usize) -> usize {
        if order <= SMALL_UP_TO {
            0
        } else if 4 * vectors < order {
            order / 8
        } else {
            order / 16
        }
    }

    /// Up to this order, single reflections on registers apply Q a tenth faster than packed groups do.
    pub const BY_ROWS_UP_TO: usize = 32;

    /// Above this order a register's worth of a batch's matrices leaves the first-level cache.
    pub const LANEWISE_UP_TO: usize = 16;
    /// Up to this order the time goes in waiting for square roots, and two registers' worth are taken.
    pub const TWO_REGISTERS_UP_TO: usize = 8;
}

/// The crossovers and block sizes of `tridiagonal`.
pub mod tridiagonal {
    /// Rows whose scales differ by more than 2 to this power are graded, given the bytes of a real.
    /// Short of that, an error on the scale of the norm leaves a small eigenvalue 12 digits, or 5.
    pub const fn graded_above(bytes: usize) -> i32 {
        if bytes > 4 { 13 } else { 7 }
    }

    /// Divide and conquer is faster than QL above this order.
    pub const DIVIDE_ABOVE: usize = 32;
    /// But only above this one when it has to find QL's signs as well.
    pub const DIVIDE_WITH_SIGNS_ABOVE: usize = 40;
    /// And only above this one when its vectors must then multiply a matrix that QL could rotate.
    pub const DIVIDE_AND_MULTIPLY_ABOVE: usize = 52;
    /// Up to this order, n² reals are an acceptable price for a few difficult vectors, or a few rows.
    pub const DIVIDE_FOR_FEW_UP_TO: usize = 4096;
    /// Above this order, multiplying a matrix by a block's vectors costs more than merging its products
    /// with those of the halves.
    pub const MULTIPLIED_UP_TO: usize = 360;
    /// The leaves of divide and conquer, which QL solves, are up to this order.
    pub const LEAF_ORDER: usize = 24;

    /// The last bits of a graded matrix's small eigenvalues that divide and conquer may lose, given the
    /// bytes of a real: to QL on a leaf whose scales fall, or by taking two as tied. They are fewer than
    /// a matrix that is not graded may lose, and spare it many small merges and large clusters.
    pub const fn spare_bits(bytes: usize) -> i32 {
        if bytes > 4 { 10 } else { 6 }
    }

    /// Up to this order no vector decays by much, unless the matrix is graded.
    pub const TAILS_ABOVE: usize = 8;
    /// Tails that are recomputed side by side, to hide the latency of a division.
    pub const TAIL_GROUP: usize = 16;

    /// The most pieces that divide and conquer solves side by side. Above them it shares the merges.
    pub const PIECES: usize = 16;
    /// The smallest such piece, below which a task is not worth a thread.
    pub const PIECE_ORDER: usize = 100;
    /// From this many vectors of a secular equation on, interpolating their product is faster; from
    /// half as many if the columns that they multiply are full.
    pub const INTERPOLATE_FROM: usize = 280;
    /// Up to this many roots, further samples would cost more than the near poles that they spare.
    pub const HALVE_ROOTS_ABOVE: usize = 88;
    /// Rows of that product that are packed together: whole tiles, which stay in the second-level cache.
    pub const COMBINED_ROWS: usize = 64;
    /// The most tasks that share its rows. Each has to take memory.
    pub const COMBINED_TASKS: usize = 16;
    /// Roots or weights of a secular equation in one task: whole registers of any width.
    pub const SECULAR_TASK: usize = 64;

    /// Up to this many rows the matrix stays so near in the cache that batches of rotations gain nothing.
    pub const PADDED_UP_TO: usize = 96;
    /// The most registers of a column that a sweep carries along without spilling.
    pub const MOST_CARRIED: usize = 2;
    /// Rotations in a batch for each column, enough to pay for copying a strip of rows.
    pub const ROTATIONS_PER_COLUMN: usize = 32;
    /// Rows in such a strip, which stays in the first-level cache.
    pub const STRIP_ROWS: usize = 32;
    /// A sweep may run across an off-diagonal entry that has become negligible, so the block's end is
    /// sought only after this many eigenvalues.
    pub const SEARCH_PERIOD: usize = 4;
    /// Up to this many values, counting the smaller ones in vector lanes is the fastest sort.
    pub const SORT_BY_COUNTING_UP_TO: usize = 96;
    /// Eigenvalues in one task of bisection: whole pairs of the widest registers.
    pub const BISECTION_TASK: usize = 32;
    /// Up to this order a loop over a block costs more than its arithmetic. No more are written out.
    pub const UNROLLED_UP_TO: usize = 8;
}

/// The crossovers and block sizes of `band`.
pub mod band {
    /// Above this order, divide and conquer and the chase's reflections are faster than rotating its Q.
    pub const FACTORED_Q_ABOVE: usize = 32;
    /// Up to this length, the rows of a band elimination are faster in scalar code.
    pub const VECTOR_ELIMINATION_ABOVE: usize = 8;
    /// Below this length, the reflections of a band QR step are faster in scalar code.
    pub const VECTOR_REFLECTIONS_FROM: usize = 24;
}

/// The crossovers and block sizes of `general`.
pub mod general {
    /// Up to this order, scalar elimination is done before vector code has set up its copy.
    pub const SCALAR_ELIMINATION_UP_TO: usize = 5;
    /// A matrix of up to this size stays in the second-level cache, where one pass for each step of a
    /// reduction is faster than panels and matrix products.
    pub const CACHED_BYTES: usize = 512 << 10;
    /// Steps in a panel of the reduction by reflections. Wider ones spend more outside gemm.
    pub const HOUSEHOLDER_PANEL: usize = 32;
    /// Steps in a panel of the reduction by elimination, whose updates have half the rank.
    pub const ELIMINATION_PANEL: usize = 48;
    /// Fewer vectors than this do not repay the copying of such a panel to transform them.
    pub const BLOCKED_ELIMINATION_VECTORS: usize = 8;

    /// From this order, a QR iteration with vectors repays aligned copies of its matrices.
    pub const ALIGNED_COPY_FROM: usize = 4;
    /// Above this order it no longer does.
    pub const ALIGNED_COPY_UP_TO: usize = 48;

    /// Up to this order, a whole matrix is solved fastest by one sweep at a time: of a single shift if it
    /// is complex, and otherwise of a double one.
    pub const fn one_bulge_up_to(is_complex: bool, has_vectors: bool) -> usize {
        match (is_complex, has_vectors) {
            (true, true) => 104,
            (true, false) => 128,
            (false, true) => 120,
            (false, false) => 160,
        }
    }

    /// A block of up to this order that multishift sweeps leave is finished faster in the same way.
    pub const fn multishift_above(is_complex: bool) -> usize {
        if is_complex { 80 } else { 100 }
    }

    /// The rows of the deflation window and the shifts of a sweep, for a matrix of this order.
    pub const fn window_and_shifts(order: usize) -> (usize, usize) {
        match order {
            ..200 => (20, 12),
            200..350 => (28, 16),
            350..600 => (40, 22),
            600..900 => (60, 32),
            900..1500 => (74, 48),
            1500..3000 => (100, 72),
            _ => (192, 144),
        }
    }

    /// A block of up to this order is not worth a window of its own.
    pub const NO_WINDOW_UP_TO: usize = 4;
    /// If a window deflates more than this percentage of its rows, the next is tried without a sweep.
    pub const SKIP_SWEEP_PERCENT: usize = 20;
    /// Early deflation ends after this many eigenvalues in a row have not converged. The iteration on
    /// the window finds the converged ones first, and each test costs more swaps than the last.
    pub const DEFLATION_MISSES: usize = 12;
    /// In a narrower window it ends sooner, after two and one more for every so many rows.
    pub const ROWS_PER_MISS: usize = 7;
    /// The most bulges that are chased together, so that their window stays in the first-level cache.
    pub const MOST_BULGES: usize = 12;
    /// Steps that each bulge takes between updates of the rest of the matrix: about as many as the
    /// bulges have rows, which gives the window the largest share of useful work. Groups of two
    /// and of six steps divide it.
    pub const BULGE_STRETCH: usize = 36;
    /// Rows of such an update in one task, if threads share it. It has no effect on the result.
    pub const UPDATE_TASK_ROWS: usize = 96;

    /// Eigenvectors that are found together, enough for gemm to run at full rate.
    pub const VECTOR_PANEL: usize = 96;
    /// Rows of them that are found between two products. Those are not gemm's work, so they are few.
    pub const VECTOR_TILE: usize = 32;
    /// Vectors whose residuals come from one product.
    pub const RESIDUAL_PANEL: usize = 64;
    /// That product goes entry by entry if at most one in this many is not zero.
    pub const SPARSE_SHARE: usize = 8;

    /// A band matrix gets its best diagonal similarity if its order is this many times its half-width or
    /// more. For a wider one, the search would cost a good part of the QR iteration.
    pub const BAND_BALANCE_SHARE: usize = 4;

    /// The least of a panel's product with the unreduced matrix that is worth a task, in bytes: about 8 µs.
    pub const PANEL_TASK_BYTES: usize = 600 << 10;
}

/// The crossovers and block sizes of `pencil`.
pub mod pencil {
    /// Up to this order, single transformations of an interleaved copy are faster than blocks of them.
    pub const INTERLEAVED_UP_TO: usize = 96;

    /// A non-normal band gets them at any order, for its digits, if its order is this many times its half-width
    /// or more.
    pub const NON_NORMAL_BAND_SHARE: usize = 4;

    /// Above this order the Hessenberg-triangular reduction has wider panels. They save passes over the
    /// matrices, but a column waits for all chains of rotations before it.
    pub const WIDE_PANEL_ABOVE: usize = 200;

    /// Columns in such a panel.
    pub const fn reduction_panel(order: usize) -> usize {
        if order <= WIDE_PANEL_ABOVE { 16 } else { 32 }
    }

    /// Rows of A in one task of that reduction, while a single chain is applied.
    pub const REDUCTION_TASK_ROWS: usize = 128;

    /// Blocks up to this order are their own window, as double shifts in the cache are faster for them.
    pub const MULTISHIFT_ABOVE: usize = 72;

    /// The bulges of a sweep and the order of the window for early deflation, for a pencil of this order.
    /// A larger window saves sweeps, but its own cost grows as the cube of its order.
    pub const fn bulges_and_window(order: usize) -> (usize, usize) {
        match order {
            0..=150 => (6, 16),
            151..=350 => (12, 32),
            351..=700 => (16, 48),
            701..=950 => (24, 72),
            _ => (32, 96),
        }
    }

    /// No sweep follows an early deflation that split off this percentage of its window.
    pub const ENOUGH_DEFLATED: usize = 25;

    /// Early deflation ends once a block for every so many rows of the window has failed to converge, one
    /// after the other. They come roughly in order of convergence, so the rest would seldom repay the
    /// swaps that bring them down.
    pub const ROWS_PER_MISS: usize = 5;

    /// The order of the window in which a Schur form is reordered. Half of it moves through the other half,
    /// for which matrix products of this order are fast and the swaps stay in the cache.
    pub const REORDER_WINDOW: usize = 64;

    /// The size of one column of a strip that chains of transformations cross: four cache lines.
    pub const STRIP_BYTES: usize = 256;

    /// Steps that a chain takes before the next one follows: few enough for the first-level cache.
    pub const CHAIN_STRIDE: usize = 32;

    /// Eigenvectors in a panel of a large pencil, enough for a fast matrix product. A conjugate pair
    /// counts as one.
    pub const VECTOR_PANEL: usize = 32;

    /// Rows that back-substitution solves between two matrix products, or one more where that keeps a
    /// pair together.
    pub const SUBSTITUTION_ROWS: usize = 32;
}

/// The crossovers and block sizes of `svd`.
pub mod svd {
    /// Up to this many columns the QR iteration is faster than divide and conquer. It must cover those
    /// whose order and signs are kept.
    pub const QR_ITERATION_UP_TO: usize = 32;

    /// Up to this many columns, a slab of rows stays in the first-level cache while it is factored.
    pub const SLABS_UP_TO: usize = 32;

    /// From this many rows on, a QR factorisation of `n` columns saves more than it costs.
    pub const fn qr_first_from(n: usize) -> usize {
        if n <= SLABS_UP_TO { 4 * SLABS_UP_TO + 1 } else { 2 * n }
    }

    /// Slabs that are factored into one triangle. Their rounding errors add up, but joining two
    /// triangles takes as long as several slabs.
    pub const SLABS_PER_LEAF: usize = 128;

    /// Rows that the blocked QR factorisation of `n` columns takes together: few suit the cache, but
    /// each triangle is factored a second time.
    pub const fn leaf_rows(n: usize) -> usize {
        if 24 * n * n > 1 << 16 { 24 * n } else { (1 << 16) / n }
    }

    /// Steps of the bidiagonalisation whose terms are subtracted by one matrix product.
    pub const PANEL_WIDTH: usize = 16;
    /// Up to this size, updating the rest of the matrix in every step costs less than a panel does. Wide
    /// registers speed up the panel's product, but not the cache.
    pub const fn cached_bytes(doubles_in_register: usize) -> usize {
        if doubles_in_register > 4 { 3 << 20 } else { 8 << 20 }
    }

    /// A staircase form repays its interchanges if it leaves no more than this share of the work.
    pub const STAIRCASE_UP_TO_PERCENT: u64 = 93;
    /// A step's pass has k tasks from k² times this many entries on, as each costs a partial sum.
    pub const PASS_TASK_ENTRIES: usize = 12_000;
    /// The most tasks that share a pass, which memory soon limits.
    pub const MOST_PASS_TASKS: usize = 8;

    /// The most columns that divide and conquer leaves to the QR iteration, which is faster there.
    pub const LEAF_COLUMNS: usize = 16;
    /// The most subproblems that are solved side by side. Above them the merges themselves are shared.
    pub const MOST_SUBPROBLEMS: usize = 16;
    /// The fewest columns that make a subproblem worth a task.
    pub const SUBPROBLEM_COLUMNS: usize = 100;

    /// Right-hand sides that are multiplied by singular vectors together, which repays their packing.
    pub const STRIP_COLUMNS: usize = 192;
    /// Columns whose rows are interchanged together: few enough for the ways of the cache.
    pub const INTERCHANGE_COLUMNS: usize = 8;
    /// Rows that are reflected from the right together without workspace, through an array on the stack.
    pub const STRIP_ROWS: usize = 128;

    /// A row or column counts as small if the largest entry exceeds all of its own by this factor.
    /// Random ones stay well within it, and ignoring less costs two or three digits at most.
    pub const GRADED_FROM: f64 = 256.0;
    /// From this factor between columns on, a QR factorisation saves enough digits for its fifth more time.
    pub const STEEPLY_GRADED_FROM: f64 = 65536.0;
    /// Without that factorisation, errors may exceed those beside each column's own size by this factor,
    /// given the bytes of a real. That leaves 11 digits, or 5.
    pub const fn growth_up_to(bytes: usize) -> f64 {
        if bytes > 4 { STEEPLY_GRADED_FROM } else { 128.0 }
    }

    /// Up to this condition number, an error of ε‖A‖ leaves every singular value all but three digits.
    pub const WELL_CONDITIONED_UP_TO: f64 = 1024.0;
    /// A graded block takes shifts once its condition number is at most this times its order. Below
    /// that, sweeps without a shift would take more than a few for each value.
    pub const SHIFTS_UP_TO_CONDITION: usize = 64;
}

/// The block sizes of the search for a band pencil's modes.
pub mod modes {
    /// Vectors in a Lanczos block. Four fill an AVX2 register and share each pass over the factor; eight
    /// would need half as many vectors again to converge.
    pub const BLOCK: usize = 4;

    /// Rows that a product takes at a time, so that their 8 KiB of a block stay in the first-level cache.
    pub const CHUNK_ROWS: usize = 256;

    /// Pivots whose updates of the front are made in one pass, once the band has `PANEL_FROM_WIDTH`
    /// subdiagonals. In a narrower one they would hardly overlap.
    pub const PANEL: usize = 4;
    pub const PANEL_FROM_WIDTH: usize = 8;

    /// Columns of the band that enter the front together, so that each diagonal is read in runs.
    pub const COLUMNS_LOADED: usize = 16;

    /// The most modes that are sought from one shift. Orthogonalisation grows with their square, and a
    /// further slice costs about ten factorisations.
    pub const SLICE_MODES: usize = 32;

    /// Up to this many lowest modes are sought without counting first.
    pub const LOWEST_MODES: usize = 48;

    /// So many unwanted modes beside the `wanted` ones cost less to find than to cut off by bisection.
    pub const fn surplus_modes(wanted: usize) -> usize {
        4 + wanted / 8
    }

    /// The vectors that the Lanczos basis has beyond the `modes` that it must hold. Fewer would restart
    /// too often; more would not fit 20 modes of a million unknowns into a gigabyte.
    pub const fn extra_vectors(modes: usize) -> usize {
        if modes < 28 { 32 } else { 48 }
    }

    /// Columns that are made B-orthogonal to the earlier ones by one matrix product.
    pub const ORTHOGONALIZED_COLUMNS: usize = 24;

    /// From this order a band matrix's selected pairs may come from Lanczos's method. Below it the
    /// reduction to tridiagonal form takes under a millisecond or two.
    pub const LANCZOS_FROM_ORDER: usize = 1000;

    /// Whether Lanczos's method, at O(n) a pair, beats that reduction, at O(n²) for any number of pairs.
    pub const fn prefers_lanczos(order: usize, pairs: usize) -> bool {
        order >= LANCZOS_FROM_ORDER && pairs <= order / 200
    }
}

/// The crossovers and block sizes of `methods`.
pub mod methods {
    /// Columns of an LU factorisation that are eliminated between two matrix products: enough for the
    /// product's full speed, and few enough for the panel to stay in cache.
    pub const LU_PANEL: usize = 32;

    /// The smallest order at which Jacobi's method sweeps by blocks of columns. Below it, the padding to
    /// whole registers costs more than the blocks save.
    pub const JACOBI_BLOCKED_ORDER: usize = 12;

    // Triangular matrices and definite pencils.

    /// The largest triangle that is not halved: a strip of that many columns stays in the first-level
    /// cache. It is a multiple of every register's lanes.
    pub const TRSM_LEAF_ORDER: usize = 32;

    /// Rows of X in one task of a triangular solve or product: enough to repay packing the triangle.
    pub const TRSM_TASK_ROWS: usize = 128;

    /// Up to this order, plain loops factor and reduce a definite pencil faster than it can be copied into
    /// vector registers.
    pub const DEFINITE_UNBLOCKED_UP_TO: usize = 9;

    /// The orders above which the blocks of a congruence double. Larger blocks make faster products, but
    /// both triangles of the diagonal ones are computed.
    pub const CONGRUENCE_BLOCKS_DOUBLE_ABOVE: [usize; 2] = [320, 800];

    /// A selection computes all vectors if more than one in this many are wanted.
    pub const FEW: usize = 4;
}

/// The crossovers and block sizes of `blas`, `transforms` and the band kernels.
pub mod blas {
    /// Terms of a product that are summed in registers before C is updated.
    pub const GEMM_DEPTH: usize = 256;
    /// Rows of a packed block of A: 256 KiB at full depth.
    pub const GEMM_ROWS: usize = 128;
    /// An A of up to this many entries is in the cache as it is.
    pub const GEMM_UNPACKED_ENTRIES: usize = 64 * 64;
    /// Columns of a product that overwrites its factor: enough to repay the packing of the other.
    pub const GEMM_IN_PLACE_COLUMNS: usize = 256;

    /// Each task of `symv` has at least the square of this many entries.
    pub const SYMV_TASK_ORDER: usize = 256;

    /// The fewest columns that repay a task its own packing of V.
    pub const LARFB_TASK_COLUMNS: usize = 120;

    /// From this many columns on, strips of them repay the packing of the reflectors that they meet.
    pub const STRIPS_FROM_COLUMNS: usize = 8;
    /// Reflectors that are packed together, enough to repay transposing each strip.
    pub const STRIP_PANEL: usize = 384;
    /// The most tasks that share those strips. Each has memory for one.
    pub const MOST_STRIP_TASKS: usize = 16;

    /// Columns of a QR factorisation that are taken one at a time at the end of its recursion.
    pub const QR_LEAF_WIDTH: usize = 8;

    /// A tile of a band's bulge chase is this many steps of this many sweeps. It works on twice as many
    /// pairs of blocks, which stay in the second-level cache.
    pub const CHASE_TILE: usize = 12;

    /// Sweeps of that chase whose reflectors join Q together, while a few rows of it stay in the
    /// first-level cache.
    pub const CHASE_BATCH: usize = 24;

    /// Reflectors in a block that is applied to a matrix of this shape: more make faster products, but
    /// waste work on the zeros of V and T.
    pub const fn reflectors_per_block(rows: usize, cols: usize) -> usize {
        match if rows < 4 * cols { rows } else { 4 * cols } {
            ..=32 => 1,
            33..=160 => 16,
            161..=700 => 32,
            _ => 64,
        }
    }

    /// The most shares that the product of a reduction to band form is cut into. Each has its own sum.
    pub const MOST_SYMM_SHARES: usize = 12;

    /// Rows of the chase's Q in one task.
    pub const CHASE_Q_TASK_ROWS: usize = 64;
}

/// Stacks of matrices.
pub mod batch {
    /// Matrices in a task: enough to fill the lanes many times over, and to repay taking the task.
    pub const MOST_IN_TASK: usize = 256;
    /// A task of larger matrices has about this much work, so that a few dozen of them are shared too.
    pub const TASK_WORK: usize = 2_000_000;
    /// From this order the drivers use threads themselves, and a short stack leaves those to them.
    pub const THREADS_WITHIN_FROM: usize = 256;
    /// With more rows or columns, the lanes of a complex SVD would not fit in a call's stack.
    pub const SVD_LANEWISE_UP_TO: usize = 8;
}

/// The crossovers and block sizes of `runtime`.
pub mod runtime {
    /// Microseconds for which a helper polls after a parallel loop, before it sleeps. Loops come in
    /// bursts, and waking takes about as long as a short one.
    pub const POLLING_MICROSECONDS: u64 = 300;

    /// Multiply-adds at matrix-product speed that make it worth starting a thread.
    pub const WORK_TO_START: usize = 4_000_000;
    /// The same for handing work to threads that are already there.
    pub const WORK_TO_SHARE: usize = 150_000;

    /// Up to this order a call makes do with less stack. Each page of a frame is probed on entry, and for
    /// the full region that would be a good part of the time at orders 2 to 4.
    pub const TINY_ORDER: usize = 8;
}
