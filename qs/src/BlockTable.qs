import Arithmetic.Add.AddMasked, Arithmetic.Add.AddNarrower;
import Arithmetic.Uniform.DrawBelow;
import Base.Goal.Goal;
import Quantization.Streaming.FlagMode;
import Sorting.Interleave.MergePair;
import Sorting.Sort.OrderPair;

/// # Summary
/// Each block's name, and its gates for a goal, numbers and registers. There is room for 16. See Base/Blocks.qs.
@Config(Unrestricted)
function Blocks() : (String, (Goal, Int[], Qubit[][]) => Unit is Adj)[] {
    [
        ("adder", (goal, _, r) => AddNarrower(goal, r[0], r[1])),
        ("controlled adder", (goal, _, r) => AddMasked(goal, r[0][0], r[1], r[2])),
        ("comparator", (goal, n, r) => OrderPair(goal, n[0] == 1, n[1], r[0], r[1], r[2][0])),
        ("merging comparator", (goal, n, r) => MergePair(goal, n[0], r[0], r[1], r[2][0])),
        ("mode of bosons", (_, _, r) => FlagMode(r[0], r[1], r[2])),
        ("uniform draw", (goal, _, r) => DrawBelow(goal, r[0], r[1])),
    ]
}
