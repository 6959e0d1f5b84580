// The roots of a polynomial are the eigenvalues of its companion matrix.

#include <complex>
#include <iostream>
#include <stdexcept>
#include <vector>

#include <eispack.h>

// The roots of x^n + c[0] x^(n-1) + ... + c[n-1].
static std::vector<std::complex<double>> roots(const std::vector<double> &c)
{
    const int n = static_cast<int>(c.size());
    std::vector<double> companion(c.size() * c.size()), re(n), im(n);
    for (int j = 0; j < n; j++) {
        companion[j * n] = -c[j];
        if (j + 1 < n)
            companion[j + 1 + j * n] = 1;
    }

    if (eispack_rg(n, n, companion.data(), re.data(), im.data(), 0, nullptr, nullptr, nullptr) != 0)
        throw std::runtime_error(eispack_last_error());

    std::vector<std::complex<double>> found;
    for (int j = 0; j < n; j++)
        found.emplace_back(re[j], im[j]);
    return found;
}

int main()
{
    // (x - 2)(x^2 + 1)
    const std::vector<double> c = {-2, 1, -2};

    for (const auto x : roots(c)) {
        std::complex<double> value = 1;
        for (const double coefficient : c)
            value = value * x + coefficient;
        std::cout << "|p" << x << "| = " << std::abs(value) << '\n';
        if (!(std::abs(value) < 1e-13))
            return 1;
    }
}
