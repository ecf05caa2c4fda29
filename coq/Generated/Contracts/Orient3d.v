(* Generated from formulas/orient3d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Orient3d.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.Orient3d.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Prop :=
  finite p_x /\ finite p_y /\ finite p_z /\ finite q_x /\ finite q_y /\ finite q_z /\ finite r_x /\
    finite r_y /\ finite r_z /\ finite s_x /\ finite s_y /\ finite s_z.

(** The formula on integers. *)
Definition polynomial (ax' ay' az' bx' by' bz' cx' cy' cz' : Z) : Z :=
  cx' * (ay' * bz' - az' * by') + cy' * (az' * bx' - ax' * bz') + cz' * (ax' * by' - ay' * bx').

(** The exact value of the formula, times 2^(1074 * 4). *)
Definition exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y) (units
    q_z - units p_z) (units r_x - units p_x) (units r_y - units p_y) (units r_z - units p_z) (units
    s_x - units p_x) (units s_y - units p_y) (units s_z - units p_z).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Z :=
  Z.sgn (exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' az' bx' by' bz' cx' cy' cz' : double) : double :=
  cx' ⊗ (ay' ⊗ bz' ⊖ az' ⊗ by') ⊕ cy' ⊗ (az' ⊗ bx' ⊖ ax' ⊗ bz') ⊕ cz' ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx').

(** The value that filters compute. *)
Definition computed (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (q_z ⊖ p_z) (r_x ⊖ p_x) (r_y ⊖ p_y) (r_z ⊖ p_z) (s_x ⊖ p_x) (s_y ⊖
    p_y) (s_z ⊖ p_z).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Z :=
  Z.abs (scaled (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) 4 - exact p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (6032257) (-70).

(** The least magnitude. *)
Definition FLOOR : double :=
  nearest_double (1) (-324).

(** The limit on magnitudes. *)
Definition CEILING : double :=
  nearest_double (1) (338).

(** The differences on the axis x. *)
Definition sumX (p_x q_x r_x s_x : double) : double :=
  dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x).

(** The magnitude on the axis x. *)
Definition boundX (p_x q_x r_x s_x : double) : double :=
  sumX p_x q_x r_x s_x ⊕ FLOOR.

(** The differences on the axis y. *)
Definition sumY (p_y q_y r_y s_y : double) : double :=
  dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y).

(** The magnitude on the axis y. *)
Definition boundY (p_y q_y r_y s_y : double) : double :=
  sumY p_y q_y r_y s_y ⊕ FLOOR.

(** The differences on the axis z. *)
Definition sumZ (p_z q_z r_z s_z : double) : double :=
  dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z).

(** The magnitude on the axis z. *)
Definition boundZ (p_z q_z r_z s_z : double) : double :=
  sumZ p_z q_z r_z s_z ⊕ FLOOR.

(** The magnitude on all axes. *)
Definition bound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  boundX p_x q_x r_x s_x ⊕ boundY p_y q_y r_y s_y ⊕ boundZ p_z q_z r_z s_z.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Z :=
  units DELTA * units (boundX p_x q_x r_x s_x) * units (boundY p_y q_y r_y s_y) * units (boundZ p_z
    q_z r_z s_z).

(** The same product in doubles. *)
Definition threshold (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  DELTA ⊗ boundX p_x q_x r_x s_x ⊗ boundY p_y q_y r_y s_y ⊗ boundZ p_z q_z r_z s_z.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Prop :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) CEILING = true /\ Z.abs (exact p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) > 3 * errorBound p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z.

(** A few roundoffs of a bound on the magnitudes of all terms. *)
Definition normThreshold (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  nearest_double (33) (-56) ⊗ ((dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) ⊕ (dabs (s_z ⊖ p_z) ⊕
    nearest_double (1) (-300))) ⊗ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y) ⊕ (q_z ⊖
    p_z) ⊗ (q_z ⊖ p_z) ⊕ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ ((r_z ⊖ p_z) ⊗
    (r_z ⊖ p_z) ⊕ nearest_double (1) (-600))))).

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Prop :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) CEILING = true -> allFinite p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z /\ finite (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z) /\ finite (threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ error p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z <= scaled (threshold p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z) 4 /\ error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z <= errorBound p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z /\ scaled (threshold p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z) 4 <= 2 * errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z.

(** The exact value is zero if all differences on one of these axes are. *)
Definition filterZero (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Prop :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) CEILING = true /\ (equal (sumX p_x
    q_x r_x s_x) (nearest_double (0) (0)) = true \/ equal (sumY p_y q_y r_y s_y) (nearest_double (0)
    (0)) = true \/ equal (sumZ p_z q_z r_z s_z) (nearest_double (0) (0)) = true) -> exact p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z = 0.

(** If the value is beyond the threshold, nothing overflowed and its error is within it. *)
Definition normFilterError (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Prop :=
  less (normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (dabs (computed p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z)) = true -> allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z /\ finite (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ finite
    (normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ error p_x p_y p_z q_x q_y q_z
    r_x r_y r_z s_x s_y s_z <= scaled (normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z) 4.

Lemma exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  IZR (exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) = ((Spec.orient3d (real p_x) (real
    p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real r_y) (real r_z) (real s_x)
    (real s_y) (real s_z)) * pow2 (1074 * 4))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z]).
Qed.

Lemma filterError_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  filterError p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z.
Proof.
  by_instance (filter_error formula axes (Constants (6032257) (-70) (-324)) 338 [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]).
Qed.

Lemma filterZero_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  filterZero p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z.
Proof.
  by_instance (filter_flat formula axes (Constants (6032257) (-70) (-324)) 338 [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]).
Qed.

Lemma normFilterError_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  normFilterError p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z.
Proof.
  by_instance (norm_filter_error formula vectors [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]).
Qed.
