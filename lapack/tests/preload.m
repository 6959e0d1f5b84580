% Octave's ways to the drivers, judged by residuals.

randn("seed", 1);
function agree(found, expected)
  assert(found, expected, 50 * length(expected) * eps * max(1, max(abs(expected(:)))));
end

for n = [3 40]
  for unit = {0, 1i}
    random = @(cols) randn(n, cols) + unit{1} * randn(n, cols);
    a = random(n);
    b = random(n);
    hermitian = a + a';
    definite = b + b' + 4 * n * eye(n);

    [z, w] = eig(hermitian);
    agree(z * w * z', hermitian);
    [z, w] = eig(hermitian, definite);
    agree(hermitian * z, definite * z * w);
    agree(z' * definite * z, eye(n));
    [x, w] = eig(a, b);
    shrink = diag(1 ./ (1 + abs(diag(w))));
    agree(a * x * shrink, b * x * w * shrink);
    assert(all(max(abs(x)) > 0.5 / n));

    for driver = {"gesvd", "gesdd"}
      svd_driver(driver{1});
      for x = {random(2 * n), random(3 * n)'}
        [u, s, v] = svd(x{1});
        agree(u * s * v', x{1});
        [u, s, v] = svd(x{1}, "econ");
        agree(u * s * v', x{1});
        agree(svd(x{1}), diag(s));
      end
    end
  end
end
