FLAVOUR ?= double
CARGO ?= cargo
GENERATOR ?= $(CARGO) run --quiet --package eispack-generator
ifeq ($(origin FC),default)
FC = gfortran
endif

BUILT := target/release
PROGRAMS := target/programs/$(FLAVOUR)
WARNINGS := -Wall -Wextra -Werror
LINK := -L$(BUILT) -Wl,-rpath,$(abspath $(BUILT)) -leispack -lm

# A program asks for more compiler flags with a comment such as `Flags: -fopenmp`.
own_flags = $(shell sed -n 's|^[^a-zA-Z]*c\{0,1\} *Flags: \(.*\)|\1|p' $< | sed 's| *\*/||')

.PHONY: library generated FORCE
.SECONDARY:

library:
	$(CARGO) build --release

generated:
	$(GENERATOR)

$(PROGRAMS)/%.c.out: %.c FORCE | library
	@mkdir -p $(@D)
	$(CC) -std=c99 -pedantic $(WARNINGS) -O1 -g -Iinclude $(own_flags) $< -o $@ $(LINK)

$(PROGRAMS)/%.out: % FORCE | library
	@mkdir -p $(@D)
	$(FC) $(WARNINGS) -O1 -g -fcheck=bounds -J$(@D) $(own_flags) $< -o $@ $(LINK)

run/%: $(PROGRAMS)/%.out
	$<
