# The crate as its Rust users see it.

.PHONY: test-features test-dependents bench-rust

test-features bench-rust: export EISPACK_BUILD_PRECISION := double

# Other features mean another build of the solvers, so this is not optimised, nor a part of `make test`.
WITH_FEATURES := --quiet --profile quick --no-default-features --features faer,nalgebra,ndarray
DOCUMENT = RUSTDOCFLAGS='-D warnings' $(CARGO) doc --no-deps

test-features:
	$(CARGO) test $(WITH_FEATURES) --test other_crates
	$(DOCUMENT) --release --quiet

# Not a part of `make test`: it compiles both precisions twice, and the optional crates once more.
test-dependents:
	tests/dependents/run.sh $(TARGET)/dependents
	$(DOCUMENT) $(WITH_FEATURES)

# ROUNDS is how often each large problem is timed.
bench-rust:
	@$(CARGO) run --quiet --release --manifest-path benches/rust/Cargo.toml \
	    --target-dir $(TARGET)/bench-rust -- $(ROUNDS)
