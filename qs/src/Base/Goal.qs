/// # Summary
/// What a circuit should spend least of. Make one with `LowDepth`, `FewToffolis`, `FewQubits` or `FewCx`.
newtype Goal = Int; // not a struct: the QDK's QIR compiler fails on one that this many operations share

/// # Summary
/// The least depth, with as many ancillas as that takes.
function LowDepth() : Goal {
    Goal(0)
}

/// # Summary
/// The least cost on fault-tolerant hardware: the fewest T gates, with Toffolis and rotations counted in.
function FewToffolis() : Goal {
    Goal(1)
}

/// # Summary
/// The fewest qubits: independent steps take turns on the same ancillas.
function FewQubits() : Goal {
    Goal(2)
}

/// # Summary
/// The fewest two-qubit gates.
function FewCx() : Goal {
    Goal(3)
}

/// # Summary
/// Whether to use logarithmic-depth arithmetic and fan controls out, at a price in Toffolis and qubits.
function Shallow(goal : Goal) : Bool {
    (goal! &&& 7) == 0
}

function SavesT(goal : Goal) : Bool {
    (goal! &&& 7) == 1
}

function SavesQubits(goal : Goal) : Bool {
    (goal! &&& 7) == 2
}

/// # Summary
/// The same goal, for a stage that pysym traces in blocks: see Blocks.qs.
function WithBlocks(goal : Goal) : Goal {
    Goal(goal! ||| 8)
}

function InBlocks(goal : Goal) : Bool {
    goal! >= 8
}

/// # Summary
/// The limit for `parallel within`: how many ancillas a loop over independent steps may take before
/// it reuses any. Below the limit none is reused at all, so such a loop should be one layer's work.
function Spare(goal : Goal) : Int {
    SavesQubits(goal) and not InBlocks(goal) ? 0 | 1 <<< 40
}

/// # Summary
/// `Spare` for steps that each take many ancillas, which only `LowDepth` finds worth it.
function SpareIfShallow(goal : Goal) : Int {
    Shallow(goal) ? Spare(goal) | 0
}
