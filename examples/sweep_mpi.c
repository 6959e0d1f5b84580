/* A parameter sweep over MPI processes: the flow speed at which a wing starts to flutter.
 *
 * The wing bends and twists by x'' = -(K + speed^2 A) x. It flutters once that unsymmetric matrix
 * has complex eigenvalues. Each process tries its share of the speeds, and one reduction finds the
 * lowest unstable one. */

#include <math.h>
#include <stdio.h>

#include <eispack.h>
#include <mpi.h>

enum { SPEEDS = 20000 };
static const double TOP_SPEED = 2, BENDING = 1, TWISTING = 4;

static int flutters(double speed)
{
    double lift = speed * speed, a[] = {BENDING, -lift, lift, TWISTING}, wr[2], wi[2];

    if (eispack_rg(2, 2, a, wr, wi, 0, NULL, NULL, NULL) != 0) {
        fprintf(stderr, "%s\n", eispack_last_error());
        MPI_Abort(MPI_COMM_WORLD, 1);
    }
    return wi[0] != 0;
}

int main(int argc, char **argv)
{
    const double step = TOP_SPEED / SPEEDS, exact = sqrt((TWISTING - BENDING) / 2);
    double lowest = INFINITY;
    int rank, processes;

    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &processes);

    /* The processes already fill the cores, so large matrices should not start threads. */
    eispack_set_threads(1);

    for (int k = rank; k < SPEEDS; k += processes)
        if (flutters(k * step))
            lowest = fmin(lowest, k * step);
    MPI_Allreduce(MPI_IN_PLACE, &lowest, 1, MPI_DOUBLE, MPI_MIN, MPI_COMM_WORLD);

    if (rank == 0)
        printf("%d processes: flutter from speed %.4f (exactly %.4f)\n", processes, lowest, exact);
    MPI_Finalize();
    return !(fabs(lowest - exact) <= step);
}
