import Base.Marks.MarkOrbitals;
import Base.Repeat.Repeat;

/// # Summary
/// Applies the same `isometry` to the register of each particle. That commutes with exchanging them, so
/// a determinant or a permanent of modes becomes one of the isometry's columns.
operation ChangeOrbitals(isometry : Qubit[] => Unit is Adj, particles : Qubit[][]) : Unit is Adj {
    MarkOrbitals(particles[0][0]);
    Repeat(isometry, particles);
}
