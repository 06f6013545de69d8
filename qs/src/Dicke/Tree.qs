import Base.Goal.*;
import Dicke.Counter.SpreadByCounter;
import Dicke.HandOver.*;
import Dicke.Leaves.*;
import Dicke.Searched.*;
import Dicke.Weights.*;
import Std.Arrays.*;
import Std.Convert.IntAsDouble;
import Std.Math.*;

/// # Summary
/// The same states as `PrepareDickeByCascade`, in depth O(k log(n/k)) for weights up to k.
///
/// # Remarks
/// No ancillas, but gates between any two qubits. Shares the weight out between the halves of the
/// register until each part is small, then spreads it in all parts at once. After Bärtschi and
/// Eidenbenz, arXiv:2207.09998. Small parts and small states come from a table of searched circuits.
operation PrepareDickeByTree(terms : (Int, Complex)[], qubits : Qubit[]) : Unit is Adj {
    PrepareByTree(LowDepth(), terms, qubits);
}

/// # Summary
/// `PrepareDickeByTree` for any goal.
operation PrepareByTree(goal : Goal, terms : (Int, Complex)[], qubits : Qubit[]) : Unit is Adj {
    PrepareLighter(LoadAndShare(goal, _, _, _, _), terms, qubits);
}

operation LoadAndShare(goal : Goal, terms : (Int, Complex)[], least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    let plan = PlanTree(goal, least, most, Length(qubits), []);
    let (_, _, handed, (_, key, index), _) = Tail(plan)!;
    if handed == 0 and key == StateKey(Length(qubits), most) and index >= 0 {
        // The table's states start from zeros, so there is only the phase to load.
        LoadWeights(Mapped((_, amplitude) -> (0, amplitude), terms), 0, 0, qubits);
        ApplyFound(key, index, qubits);
    } else {
        LoadWeights(terms, least, most, qubits);
        FollowPlan(goal, least, most, plan, qubits);
    }
}

/// # Summary
/// Takes each unary weight from `least` to `most` to the Dicke state of that weight, with no phase.
operation ShareWeight(goal : Goal, least : Int, most : Int, qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let (low, high, order) = Lighter(least, MinI(most, n), qubits);
    within {
        if low != least {
            ApplyToEachA(X, qubits);
        }
    } apply {
        FollowPlan(goal, low, high, PlanTree(goal, low, high, n, []), order);
    }
}

/// # Summary
/// Takes clean `qubits` to the Dicke state of weight k, with no phase, by two given leaves of the table: one on
/// the first `size` qubits, and one on the rest.
operation PrepareByFoundLeaves(k : Int, size : Int, leftIndex : Int, rightIndex : Int, qubits : Qubit[]) : Unit is Adj {
    let (light, left, right) = (MinI(k, Length(qubits) - k), qubits[...size - 1], qubits[size...]);
    ApplyToEachA(X, left[...light - 1]);
    Divide(light, light, left, right);
    ApplyFound(LeafKey(size, light), leftIndex, left);
    ApplyFound(LeafKey(Length(right), light), rightIndex, right);
    if light < k {
        ApplyToEachA(X, qubits);
    }
}

/// How to treat a part of `Size` qubits whose weight is at least `Least`: hand over to the last `Right`
/// of them or, if that is 0, be a leaf with this `Ending`, or if it is -1 count in binary.
newtype Part = (Size : Int, Least : Int, Right : Int, Ending : (Int, Int, Int), Price : (Int, Int, Int));

operation FollowPlan(goal : Goal, least : Int, most : Int, plan : Part[], qubits : Qubit[]) : Unit is Adj {
    let n = Length(qubits);
    let (_, _, handed, ending, _) = plan[IndexOfPart(plan, least, n)]!;
    if handed == 0 {
        FollowLeafPlan(goal, false, least, most, ending, qubits);
    } elif handed < 0 {
        SpreadByCounter(most, qubits);
    } else {
        let (left, right) = (qubits[...n - handed - 1], qubits[n - handed...]);
        Divide(least, most, left, right);
        FollowPlan(goal, MaxI(least - handed, 0), most, plan, left);
        FollowPlan(goal, 0, MinI(most, handed), plan, right);
    }
}

/// Adds the cheapest way with this part to `known`, after those of its own parts. Few sizes occur.
function PlanTree(goal : Goal, least : Int, most : Int, n : Int, known : Part[]) : Part[] {
    if IndexOfPart(known, least, n) >= 0 {
        return known;
    }
    let (leafPrice, ending) = PlanLeaf(goal, false, least, most, n);
    mutable (plan, best, price) = (known, 0, leafPrice);
    if goal! == FewCx()! and most == 4 and n > 4 {
        let counted = (9 * n - 10, 9 * n - 10, 14 * TPerRotation() * n);
        if Cheaper(goal, counted, price) {
            (best, price) = (-1, counted);
        }
    }
    for handed in Splits(goal, least, most, n) {
        let kept = MaxI(least - handed, 0);
        plan = PlanTree(goal, kept, most, n - handed, PlanTree(goal, 0, MinI(most, handed), handed, plan));
        let (_, _, _, _, (leftCx, leftDepth, leftT)) = plan[IndexOfPart(plan, kept, n - handed)]!;
        let (_, _, _, _, (rightCx, rightDepth, rightT)) = plan[IndexOfPart(plan, 0, handed)]!;
        let (cx, depth, t) = DividePrice(least, most, n - handed, handed);
        let total = (cx + leftCx + rightCx, depth + MaxI(leftDepth, rightDepth), t + leftT + rightT);
        if Cheaper(goal, total, price) {
            (best, price) = (handed, total);
        }
    }
    plan + [Part(n, least, best, ending, price)]
}

/// The sizes of the right part that are worth pricing.
function Splits(goal : Goal, least : Int, most : Int, n : Int) : Int[] {
    let counting = goal! == FewCx()! or SavesT(goal);
    if most == 0 or n < 2 {
        []
    } elif most == 1 and SavesT(goal) {
        // Equal halves take only T gates, so powers of two are cheap.
        [MinI(n &&& -n, n / 2)]
    } elif least == most {
        // A single weight is cheap to divide, and a small part may be a whole leaf of the table.
        [n / 2] + (counting or n <= 2 * LargestLeaf() ? SequenceI(1, MinI(n / 2, LargestLeaf())) | [])
    } elif n < 2 * most {
        []
    } else {
        // Near the leaves, uneven parts lead to the sizes that are cheapest for each qubit.
        let slack = counting and (most == 2 or most == 3) and n <= 4 * LargestLeaf() ? 2 | 0;
        SequenceI(MaxI(n / 2 - slack, most), n / 2)
    }
}

function IndexOfPart(plan : Part[], least : Int, n : Int) : Int {
    for i in 0..Length(plan) - 1 {
        if plan[i].Size == n and plan[i].Least == least {
            return i;
        }
    }
    -1
}

/// In proportion to the number of ways to put i of l ones on the right, for i from 0 to l.
function Hypergeometric(l : Int, left : Int, right : Int) : Double[] {
    mutable logs = [0.0];
    mutable peak = 0.0;
    for i in 1..l {
        let ratio = IntAsDouble(MaxI(right - i + 1, 0) * (l - i + 1)) / IntAsDouble(i * (left - l + i));
        let next = logs[i - 1] + Log(ratio);
        logs += [next];
        peak = MaxD(peak, next);
    }
    let scale = peak;
    Mapped(x -> E()^(x - scale), logs)
}
