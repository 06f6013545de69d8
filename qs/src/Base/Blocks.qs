// A block is a named piece that pysym traces once and calls many times. A call leaves only the block's number
// and its registers in the trace, and pysym/_circuit/trace_reader.py puts the gates in. BlockTable.qs lists them.
//
// A call allocates nothing, so pysym deals the ancillas out itself, just as the QDK would have. For that it must
// see every `use` and every `parallel`: a stage that is traced in blocks puts them in a `Scope` or a `Layer`.
// Its whole program is in one `parallel`, so a qubit's number in the trace says when it was allocated.
//
// None of this does anything unless the goal is `InBlocks`, which only pysym's tracing asks for. Gates that need
// no ancillas have a simpler way, which serves in any stage: see Repeat.qs.

import Base.Goal.*;
import Base.Marks.*;
import QIR.Intrinsic.*;

/// # Summary
/// Brackets one `use` of one array, which no `Call` may precede in the bracket unless a `Scope` or `Layer` follows it.
operation Scope(goal : Goal) : Unit is Adj {
    if InBlocks(goal) {
        use clock = Qubit();
        T(clock);
    }
}

/// # Summary
/// Brackets a loop that is `parallel within Spare(goal)`. Layers do not nest, and a block has none.
operation Layer(goal : Goal) : Unit is Adj {
    if InBlocks(goal) {
        use clock = Qubit();
        MarkAs(SavesQubits(goal) ? "reusing layer" | "layer", clock);
        T(clock);
    }
}

/// # Summary
/// Stands for a block on `registers`, none of which is empty. Its gates may depend only on the goal, on up to
/// three `numbers` from 0 to 4095, and on the sizes of the registers.
operation Call(name : String, goal : Goal, numbers : Int[], registers : Qubit[][]) : Unit is Adj {
    body ... {
        ListRegisters(registers);
        __quantum__qis__rx__body(BlockCode(name, goal, numbers), registers[0][0]);
    }
    adjoint ... {
        ListRegisters(registers);
        __quantum__qis__rx__body(-BlockCode(name, goal, numbers), registers[0][0]);
    }
}

/// # Summary
/// Brackets calls by `CallOnNamed`, and names each of `registers` for them by its first qubit.
operation NameRegisters(goal : Goal, registers : Qubit[][]) : Unit is Adj {
    body ... {
        if InBlocks(goal) {
            ListRegisters(registers);
            MarkAs("named", registers[0][0]);
        }
    }
    adjoint ... {
        if InBlocks(goal) {
            MarkAs("named", registers[0][0]);
        }
    }
}

/// # Summary
/// `Call` for registers that come up again and again, which takes no longer for wide ones. Each of `firsts`
/// stands for the register that it names, or else for itself.
operation CallOnNamed(code : Double, firsts : Qubit[]) : Unit is Adj {
    body ... {
        for qubit in firsts {
            __quantum__qis__sx__body(qubit);
        }
        __quantum__qis__rx__body(code, firsts[0]);
    }
    adjoint ... {
        CallOnNamed(-code, firsts);
    }
}

operation ListRegisters(registers : Qubit[][]) : Unit {
    for register in registers {
        for qubit in register {
            __quantum__qis__y__body(qubit);
        }
        __quantum__qis__sx__body(register[0]);
    }
}

/// # Summary
/// A block with its goal and numbers, as the code of a mark. From the lowest bit: 8 that other marks have, 4 for
/// the block, 4 for the goal, and 12 for each number.
function BlockCode(name : String, goal : Goal, numbers : Int[]) : Double {
    mutable packed = 0;
    for number in numbers[...-1...] {
        if number >>> 12 != 0 {
            fail $"The block {name} cannot take the number {number}.";
        }
        packed = packed <<< 12 ||| number;
    }
    Std.Convert.IntAsDouble(packed <<< 16 ||| goal! <<< 12 ||| BlockIndex(name) <<< 8)
}

@Config(Unrestricted)
function BlockIndex(name : String) : Int {
    mutable index = 0;
    for (known, _) in BlockTable.Blocks() {
        if known == name {
            return index;
        }
        index += 1;
    }
    fail $"There is no block named {name}.";
}

@Config(not Unrestricted)
function BlockIndex(name : String) : Int {
    0
}

/// # Summary
/// Applies the block of a code, or for a negated one its adjoint, to new registers of these sizes.
@Config(Unrestricted)
operation Define(code : Int, sizes : Int[]) : Unit {
    let packed = Std.Math.AbsI(code);
    let (_, block) = BlockTable.Blocks()[packed >>> 8 &&& 15];
    let goal = Goal(packed >>> 12 &&& 15);
    let numbers = Std.Arrays.MappedOverRange(shift -> packed >>> shift &&& 4095, 16..12..40);
    parallel {
        use qubits = Qubit[Std.Arrays.Fold((a, b) -> a + b, 0, sizes)];
        let registers = Std.Arrays.Partitioned(Std.Arrays.Most(sizes), qubits);
        within { Scope(goal); } apply {
            if code > 0 {
                block(goal, numbers, registers);
            } else {
                Adjoint block(goal, numbers, registers);
            }
        }
    }
}
