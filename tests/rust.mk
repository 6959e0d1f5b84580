# The crate as its Rust users see it.

.PHONY: test-features test-dependents bench-rust

test-features bench-rust: export EISPACK_BUILD_PRECISION := double

# Other features mean another build of the solvers, so this one is not optimised.
WITH_FEATURES := --quiet --profile quick --no-default-features --features faer,nalgebra,ndarray

test-features:
	$(CARGO) test $(WITH_FEATURES) --test other_crates
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc $(WITH_FEATURES) --no-deps

# Not a part of `make test`: it compiles both precisions twice.
test-dependents:
	tests/dependents/run.sh $(TARGET)/dependents

# ROUNDS is how often each large problem is timed.
bench-rust:
	@$(CARGO) run --quiet --release --manifest-path benches/rust/Cargo.toml \
	    --target-dir $(TARGET)/bench-rust -- $(ROUNDS)
