/* The kernels in use are the best that the processor has and EISPACK_KERNELS allows.
 *
 * Valgrind: no
 */

#include <string.h>

#include "check.h"

static const char *expected_kernels(const char *allowed)
{
    if (strcmp(allowed, "portable") == 0)
        return "portable";
#if defined __aarch64__
    return "neon";
#elif defined __x86_64__
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return "portable";
    int has_avx512 = __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    return has_avx512 && strcmp(allowed, "avx2") != 0 ? "avx512" : "avx2";
#else
    return "portable";
#endif
}

int main(void)
{
    const char *allowed = getenv("EISPACK_KERNELS");
    CHECK(strcmp(eispack_kernels(), expected_kernels(allowed == NULL ? "" : allowed)) == 0);
    return check_result();
}
