"""Principal stresses of a field that is held in chunks, on a local cluster of Dask's.

For a field that one machine cannot hold, give `Client` the address of a cluster whose workers have
eispack installed, and read the field with `dask.array.from_zarr` or the like.
"""

import dask.array as da
import numpy as np
from distributed import Client, LocalCluster

import eispack


def main() -> None:
    # Each worker is a process with one thread. Dask sets OMP_NUM_THREADS to 1 there, which eispack
    # heeds.
    cluster = LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    )
    with cluster, Client(cluster):
        # A tensor must lie within one chunk.
        noise = da.random.default_rng(1).normal(size=(40, 100, 3, 3), chunks=(10, 50, 3, 3))
        stress = noise + noise.swapaxes(-1, -2)

        # `eigh` gets a whole chunk at a time, as one stack.
        w, v = da.apply_gufunc(
            eispack.eigh, "(i,j)->(i),(i,j)", stress, output_dtypes=(float, float)
        )

        shear = (w[..., 2] - w[..., 0]) / 2
        residual = abs(da.einsum("...ij,...jk", stress, v) - v * w[..., None, :])
        peak, worst, corner, expected = da.compute(shear.max(), residual.max(), w[0], stress[0])

    print(f"largest shear stress {peak:.4f}, largest residual {worst:.1e}")
    np.testing.assert_array_less(worst, 1e-13)
    np.testing.assert_allclose(corner, np.linalg.eigvalsh(expected), rtol=0, atol=1e-13)


if __name__ == "__main__":
    main()
