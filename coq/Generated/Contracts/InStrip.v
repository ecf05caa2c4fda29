(* Generated from formulas/inStrip.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/InStrip.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.InStrip.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y q_x q_y r_x r_y d_Scalar : double) : Prop :=
  finite p_x /\ finite p_y /\ finite q_x /\ finite q_y /\ finite r_x /\ finite r_y /\ finite
    d_Scalar.

(** The formula on integers. *)
Definition polynomial (ax' ay' bx' by' d' : Z) : Z :=
  d' * d' * (ax' * ax' + ay' * ay') - (ax' * by' - ay' * bx') * (ax' * by' - ay' * bx').

(** The exact value of the formula, times 2^(1074 * 5). *)
Definition exact (p_x p_y q_x q_y r_x r_y d_Scalar : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y) (units
    r_x - units p_x) (units r_y - units p_y) (units d_Scalar).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y q_x q_y r_x r_y d_Scalar : double) : Z :=
  Z.sgn (exact p_x p_y q_x q_y r_x r_y d_Scalar).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' bx' by' d' : double) : double :=
  d' ⊗ d' ⊗ (ax' ⊗ ax' ⊕ ay' ⊗ ay') ⊖ (ax' ⊗ by' ⊖ ay' ⊗ bx') ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx').

(** The value that filters compute. *)
Definition computed (p_x p_y q_x q_y r_x r_y d_Scalar : double) : double :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (r_x ⊖ p_x) (r_y ⊖ p_y) d_Scalar.

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y q_x q_y r_x r_y d_Scalar : double) : Z :=
  Z.abs (scaled (computed p_x p_y q_x q_y r_x r_y d_Scalar) 5 - exact p_x p_y q_x q_y r_x r_y
    d_Scalar).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (7343617) (-70).

(** The least magnitude. *)
Definition FLOOR : double :=
  nearest_double (1) (-243).

(** The limit on magnitudes. *)
Definition CEILING : double :=
  nearest_double (1) (254).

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

(** The differences on the axis Scalar. *)
Definition sumScalar (d_Scalar : double) : double :=
  dabs d_Scalar.

(** The magnitude on the axis Scalar. *)
Definition boundScalar (d_Scalar : double) : double :=
  sumScalar d_Scalar ⊕ FLOOR.

(** The magnitude on all axes. *)
Definition bound (p_x p_y q_x q_y r_x r_y d_Scalar : double) : double :=
  boundX p_x q_x r_x ⊕ boundY p_y q_y r_y ⊕ boundScalar d_Scalar.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y q_x q_y r_x r_y d_Scalar : double) : Z :=
  units DELTA * units (bound p_x p_y q_x q_y r_x r_y d_Scalar) * units (bound p_x p_y q_x q_y r_x
    r_y d_Scalar) * units (bound p_x p_y q_x q_y r_x r_y d_Scalar) * units (bound p_x p_y q_x q_y
    r_x r_y d_Scalar).

(** The same product in doubles. *)
Definition threshold (p_x p_y q_x q_y r_x r_y d_Scalar : double) : double :=
  DELTA ⊗ bound p_x p_y q_x q_y r_x r_y d_Scalar ⊗ bound p_x p_y q_x q_y r_x r_y d_Scalar ⊗ bound
    p_x p_y q_x q_y r_x r_y d_Scalar ⊗ bound p_x p_y q_x q_y r_x r_y d_Scalar.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y q_x q_y r_x r_y d_Scalar : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y d_Scalar) CEILING = true /\ Z.abs (exact p_x p_y q_x q_y r_x
    r_y d_Scalar) > 3 * errorBound p_x p_y q_x q_y r_x r_y d_Scalar.

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y q_x q_y r_x r_y d_Scalar : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y d_Scalar) CEILING = true -> allFinite p_x p_y q_x q_y r_x r_y
    d_Scalar /\ finite (computed p_x p_y q_x q_y r_x r_y d_Scalar) /\ finite (threshold p_x p_y q_x
    q_y r_x r_y d_Scalar) /\ error p_x p_y q_x q_y r_x r_y d_Scalar <= scaled (threshold p_x p_y q_x
    q_y r_x r_y d_Scalar) 5 /\ error p_x p_y q_x q_y r_x r_y d_Scalar <= errorBound p_x p_y q_x q_y
    r_x r_y d_Scalar /\ scaled (threshold p_x p_y q_x q_y r_x r_y d_Scalar) 5 <= 2 * errorBound p_x
    p_y q_x q_y r_x r_y d_Scalar.

Lemma exact_meaning (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  IZR (exact p_x p_y q_x q_y r_x r_y d_Scalar) = ((Spec.inStrip (real p_x) (real p_y) (real q_x)
    (real q_y) (real r_x) (real r_y) (real d_Scalar)) * pow2 (1074 * 5))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]).
Qed.

Lemma filterError_holds (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  filterError p_x p_y q_x q_y r_x r_y d_Scalar.
Proof.
  by_instance (filter_error formula axes (Constants (7343617) (-70) (-243)) 254 [p_x; p_y; q_x; q_y;
    r_x; r_y; d_Scalar]).
Qed.
