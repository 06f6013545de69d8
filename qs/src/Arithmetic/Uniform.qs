import Arithmetic.Rotations.*;
import Base.And.And;
import Base.Blocks.*;
import Base.Goal.*;
import Base.Marks.MarkBranching;
import Std.Arrays.*;
import Std.Diagnostics.Fact;
import Std.Math.*;

/// # Summary
/// Takes the clean little-endian `target` to the uniform superposition of 0 .. count - 1.
///
/// # Remarks
/// Exact, in O(log count) gates. The bits are drawn from the top down, and each is rotated just once,
/// from zero, which is what lets pysym's sampled engine follow them.
operation PrepareUniform(goal : Goal, count : Int, target : Qubit[]) : Unit is Adj {
    Fact(count > 0 and BitSizeI(count - 1) <= Length(target), "The range must be non-empty and fit the register.");
    if count > 1 {
        let (lowest, top) = (TrailingZeroCountI(count), BitSizeI(count) - 1);
        MarkBranching(target[0]);
        ApplyToEachA(H, target[...lowest - 1]);
        if top > lowest {
            Ry(AngleBelow(count, top), target[top]);
            DrawKnownBits(goal, target[top], count >>> lowest, target[lowest..top - 1]);
        }
        MarkBranching(target[0]);
    }
}

/// `tight` is set while the bits drawn so far equal those of the odd `count`.
operation DrawKnownBits(goal : Goal, tight : Qubit, count : Int, target : Qubit[]) : Unit is Adj {
    let top = Length(target) - 1;
    let angle = AngleBelow(count, top);
    RotateByTable([PI() / 2.0, angle], [tight], target[top]);
    if angle != 0.0 {
        within { Scope(goal); } apply {
            use stillTight = Qubit();
            within { And(tight, target[top], stillTight); } apply { DrawKnownBits(goal, stillTight, count, Most(target)); }
        }
    } elif top > 0 {
        DrawKnownBits(goal, tight, count, Most(target));
    }
}

/// The angle for one bit of a uniform value below `count`, given that the higher bits are those of `count`.
function AngleBelow(count : Int, bit : Int) : Double {
    let half = 1 <<< bit;
    (count &&& half) == 0 ? 0.0 | AngleForCounts(half, count % half)
}

/// # Summary
/// Takes the clean `target` to the uniform superposition of 0 .. c - 1, where `count` holds c.
///
/// # Input
/// ## count
/// Little-endian, holding 1 to 2^w for a target of w qubits. It has w or w + 1 qubits.
///
/// # Remarks
/// Exact, with positive amplitudes, so it leaves no phase that depends on c. The bits are drawn from
/// the top down, with angles looked up from c: 3 to 4 times 2^w CZ gates in sequence, and w ancillas.
operation PrepareUniformBelow(count : Qubit[], target : Qubit[]) : Unit is Adj {
    DrawUniformBelow(LowDepth(), count, target);
}

/// # Summary
/// `PrepareUniformBelow` for a goal. With `FewToffolis` it takes under 2^w rotations, for w²/2 more ANDs.
operation DrawUniformBelow(goal : Goal, count : Qubit[], target : Qubit[]) : Unit is Adj {
    let width = Length(target);
    Fact(Length(count) == width or Length(count) == width + 1, "The count must be as wide as the target, or one qubit wider.");
    if width > 0 {
        if InBlocks(goal) {
            Call("uniform draw", goal, [], [count, target]);
        } else {
            DrawBelow(goal, count, target);
        }
    }
}

operation DrawBelow(goal : Goal, count : Qubit[], target : Qubit[]) : Unit is Adj {
    let extra = count[Length(target)...];
    within { ApplyToEachA(X, extra); } apply {
        MarkBranching(target[0]);
        DrawBits(goal, extra, count, target);
        MarkBranching(target[0]);
    }
}

/// `tight` is set, or absent, while the bits drawn so far equal those of the count.
operation DrawBits(goal : Goal, tight : Qubit[], count : Qubit[], target : Qubit[]) : Unit is Adj {
    let top = Length(target) - 1;
    if SavesT(goal) and top > 0 {
        within { Scope(goal); } apply {
            use both = Qubit[Length(tight)];
            within { Scope(goal); } apply { DrawByMaskedTable(tight, both, count[...top], target[top]); }
        }
    } else {
        let bounded = MappedOverRange(AngleBelow(_, top), 0..(2 <<< top) - 1);
        let free = [PI() / 2.0, size = Length(bounded) * Length(tight)];
        RotateByTable(free + bounded, count[...top] + tight, target[top]);
    }
    if top > 0 {
        within { Scope(goal); } apply {
            use stillTight = Qubit();
            within {
                CNOT(count[top], target[top]);
                X(target[top]);
                if Length(tight) == 0 {
                    CNOT(target[top], stillTight);
                } else {
                    And(tight[0], target[top], stillTight);
                }
            } apply {
                DrawBits(goal, [stillTight], count, Most(target));
            }
        }
    }
}

/// Only where the draw is tight and the count's top bit is set does the angle depend on the lower bits.
/// Elsewhere those are masked to zero, whose angle is zero, so the table needs no other controls.
/// `both` is clean, and as long as `tight`.
operation DrawByMaskedTable(tight : Qubit[], both : Qubit[], count : Qubit[], target : Qubit) : Unit is Adj {
    let top = Length(count) - 1;
    use masked = Qubit[top];
    let mask = Tail([count[top]] + both);
    within {
        for qubit in both {
            And(count[top], tight[0], qubit);
        }
        for i in 0..top - 1 {
            And(count[i], mask, masked[i]);
        }
    } apply {
        for qubit in tight {
            RotateByTable([PI() / 2.0, 0.0], [qubit], target);
        }
        RotateByTable(MappedOverRange(AngleBelow(_, top), 1 <<< top..(2 <<< top) - 1), masked, target);
    }
}
