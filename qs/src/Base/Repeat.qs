import Base.Marks.*;

/// # Summary
/// `ApplyToEachA` on registers of one size, for an operation with no ancillas. To pysym's tracing it is a block:
/// only the first register gets the gates, and the others get a mark that stands for them.
@Config(Unrestricted)
operation Repeat(op : Qubit[] => Unit is Adj, registers : Qubit[][]) : Unit is Adj {
    body ... {
        if Tracing() and Std.Core.ConfigValue("pysym_repeating", true) and Length(registers) > 1 {
            MarkRegister("original", registers[0]);
            op(registers[0]);
            Adjoint MarkAs("original", registers[0][0]);
            for register in registers[1...] {
                Std.Diagnostics.Fact(Length(register) == Length(registers[0]), "The registers must have one size.");
                MarkRegister("again", register);
            }
        } else {
            ApplyToEachA(op, registers);
        }
    }
    adjoint ... {
        Repeat(Adjoint op, registers[...-1...]);
    }
}

@Config(not Unrestricted)
operation Repeat(op : Qubit[] => Unit is Adj, registers : Qubit[][]) : Unit is Adj {
    for register in registers {
        op(register);
    }
}

operation MarkRegister(name : String, register : Qubit[]) : Unit {
    MarkEach("member", register);
    MarkAs(name, register[0]);
}
