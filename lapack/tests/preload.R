# R's ways to the drivers, judged by residuals.

set.seed(1)
close <- function(found, expected) {
    bound <- 50 * max(dim(expected)) * .Machine$double.eps * max(1, Mod(expected))
    stopifnot(max(Mod(found - expected)) < bound)
}
adjoint <- function(x) Conj(t(x))

for (n in c(3, 40)) for (unit in list(0, 1i)) {
    random <- function(cols) matrix(rnorm(n * cols) + unit * rnorm(n * cols), n)
    a <- random(n)
    for (x in list(a, a + adjoint(a))) {
        e <- eigen(x)
        close(x %*% e$vectors, e$vectors %*% diag(e$values))
        close(rbind(colSums(Mod(e$vectors)^2)), matrix(1, 1, n))
        close(rbind(sort(Mod(eigen(x, only.values = TRUE)$values))), rbind(sort(Mod(e$values))))
    }
    for (x in list(random(2 * n), t(random(3 * n)))) {
        s <- svd(x)
        close(s$u %*% diag(s$d) %*% adjoint(s$v), x)
        u <- svd(x, nu = nrow(x))$u
        close(adjoint(u) %*% u, diag(nrow(x)))
    }
}
