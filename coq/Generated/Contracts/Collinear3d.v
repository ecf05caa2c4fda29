(* Generated from formulas/collinear3d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Collinear3d.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.Collinear3d.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Prop :=
  finite p_x /\ finite p_y /\ finite p_z /\ finite q_x /\ finite q_y /\ finite q_z /\ finite r_x /\
    finite r_y /\ finite r_z.

(** The formula on integers. *)
Definition polynomial (ax' ay' az' bx' by' bz' : Z) : Z :=
  (ay' * bz' - az' * by') * (ay' * bz' - az' * by') + (az' * bx' - ax' * bz') * (az' * bx' - ax' *
    bz') + (ax' * by' - ay' * bx') * (ax' * by' - ay' * bx').

(** The exact value of the formula, times 2^(1074 * 5). *)
Definition exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y) (units
    q_z - units p_z) (units r_x - units p_x) (units r_y - units p_y) (units r_z - units p_z).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Z.sgn (exact p_x p_y p_z q_x q_y q_z r_x r_y r_z).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' az' bx' by' bz' : double) : double :=
  (ay' ⊗ bz' ⊖ az' ⊗ by') ⊗ (ay' ⊗ bz' ⊖ az' ⊗ by') ⊕ (az' ⊗ bx' ⊖ ax' ⊗ bz') ⊗ (az' ⊗ bx' ⊖ ax' ⊗
    bz') ⊕ (ax' ⊗ by' ⊖ ay' ⊗ bx') ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx').

(** The value that filters compute. *)
Definition computed (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (q_z ⊖ p_z) (r_x ⊖ p_x) (r_y ⊖ p_y) (r_z ⊖ p_z).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  Z.abs (scaled (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z) 5 - exact p_x p_y p_z q_x q_y q_z r_x
    r_y r_z).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (4196353) (-68).

(** The least magnitude. *)
Definition FLOOR : double :=
  nearest_double (1) (-244).

(** The limit on magnitudes. *)
Definition CEILING : double :=
  nearest_double (1) (253).

(** The differences on the axis x. *)
Definition sumX (p_x q_x r_x : double) : double :=
  dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x).

(** The magnitude on the axis x. *)
Definition boundX (p_x q_x r_x : double) : double :=
  sumX p_x q_x r_x ⊕ FLOOR.

(** The differences on the axis y. *)
Definition sumY (p_y q_y r_y : double) : double :=
  dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y).

(** The magnitude on the axis y. *)
Definition boundY (p_y q_y r_y : double) : double :=
  sumY p_y q_y r_y ⊕ FLOOR.

(** The differences on the axis z. *)
Definition sumZ (p_z q_z r_z : double) : double :=
  dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z).

(** The magnitude on the axis z. *)
Definition boundZ (p_z q_z r_z : double) : double :=
  sumZ p_z q_z r_z ⊕ FLOOR.

(** The magnitude on all axes. *)
Definition bound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  boundX p_x q_x r_x ⊕ boundY p_y q_y r_y ⊕ boundZ p_z q_z r_z.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Z :=
  units DELTA * units (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) * units (bound p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) * units (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) * units (bound p_x p_y p_z
    q_x q_y q_z r_x r_y r_z).

(** The same product in doubles. *)
Definition threshold (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  DELTA ⊗ bound p_x p_y p_z q_x q_y q_z r_x r_y r_z ⊗ bound p_x p_y p_z q_x q_y q_z r_x r_y r_z ⊗
    bound p_x p_y p_z q_x q_y q_z r_x r_y r_z ⊗ bound p_x p_y p_z q_x q_y q_z r_x r_y r_z.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Prop :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) CEILING = true /\ Z.abs (exact p_x p_y p_z q_x
    q_y q_z r_x r_y r_z) > 3 * errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z.

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : Prop :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) CEILING = true -> allFinite p_x p_y p_z q_x q_y
    q_z r_x r_y r_z /\ finite (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z) /\ finite (threshold
    p_x p_y p_z q_x q_y q_z r_x r_y r_z) /\ error p_x p_y p_z q_x q_y q_z r_x r_y r_z <= scaled
    (threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) 5 /\ error p_x p_y p_z q_x q_y q_z r_x r_y r_z
    <= errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ scaled (threshold p_x p_y p_z q_x q_y q_z
    r_x r_y r_z) 5 <= 2 * errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z.

Lemma exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  IZR (exact p_x p_y p_z q_x q_y q_z r_x r_y r_z) = ((Spec.collinear3d (real p_x) (real p_y) (real
    p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real r_y) (real r_z)) * pow2 (1074 * 5))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]).
Qed.

Lemma filterError_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  filterError p_x p_y p_z q_x q_y q_z r_x r_y r_z.
Proof.
  by_instance (filter_error formula axes (Constants (4196353) (-68) (-244)) 253 [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z]).
Qed.
