(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Incircle.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Permanents Formulas.Incircle.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Prop :=
  finite p_x /\ finite p_y /\ finite q_x /\ finite q_y /\ finite r_x /\ finite r_y /\ finite s_x /\
    finite s_y.

(** The formula on integers. *)
Definition polynomial (ax' ay' bx' by' cx' cy' : Z) : Z :=
  cx' * ((ax' * ax' + ay' * ay') * by' - ay' * (bx' * bx' + by' * by')) + cy' * (ax' * (bx' * bx' +
    by' * by') - (ax' * ax' + ay' * ay') * bx') - (cx' * cx' + cy' * cy') * (ax' * by' - ay' * bx').

(** The exact value of the formula, times 2^(1074 * 5). *)
Definition exact (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y) (units
    r_x - units p_x) (units r_y - units p_y) (units s_x - units p_x) (units s_y - units p_y).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  Z.sgn (exact p_x p_y q_x q_y r_x r_y s_x s_y).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' bx' by' cx' cy' : double) : double :=
  cx' ⊗ ((ax' ⊗ ax' ⊕ ay' ⊗ ay') ⊗ by' ⊖ ay' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by')) ⊕ cy' ⊗ (ax' ⊗ (bx' ⊗ bx' ⊕
    by' ⊗ by') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay') ⊗ bx') ⊖ (cx' ⊗ cx' ⊕ cy' ⊗ cy') ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx').

(** The value that filters compute. *)
Definition computed (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (r_x ⊖ p_x) (r_y ⊖ p_y) (s_x ⊖ p_x) (s_y ⊖ p_y).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  Z.abs (scaled (computed p_x p_y q_x q_y r_x r_y s_x s_y) 5 - exact p_x p_y q_x q_y r_x r_y s_x
    s_y).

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

(** The magnitude on all axes. *)
Definition bound (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  boundX p_x q_x r_x s_x ⊕ boundY p_y q_y r_y s_y.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  units DELTA * units (boundX p_x q_x r_x s_x) * units (boundY p_y q_y r_y s_y) * units (bound p_x
    p_y q_x q_y r_x r_y s_x s_y) * units (bound p_x p_y q_x q_y r_x r_y s_x s_y).

(** The same product in doubles. *)
Definition threshold (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  DELTA ⊗ boundX p_x q_x r_x s_x ⊗ boundY p_y q_y r_y s_y ⊗ bound p_x p_y q_x q_y r_x r_y s_x s_y ⊗
    bound p_x p_y q_x q_y r_x r_y s_x s_y.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y s_x s_y) CEILING = true /\ Z.abs (exact p_x p_y q_x q_y r_x
    r_y s_x s_y) > 3 * errorBound p_x p_y q_x q_y r_x r_y s_x s_y.

(** The squared norm of all differences, and at least a floor. *)
Definition squares (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  (q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y) ⊕ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗
    (r_y ⊖ p_y)) ⊕ ((s_x ⊖ p_x) ⊗ (s_x ⊖ p_x) ⊕ (s_y ⊖ p_y) ⊗ (s_y ⊖ p_y)) ⊕ nearest_double (1)
    (-450).

(** A few roundoffs of a bound on the magnitudes of all terms. *)
Definition normThreshold (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  nearest_double (33) (-56) ⊗ (squares p_x p_y q_x q_y r_x r_y s_x s_y ⊗ squares p_x p_y q_x q_y r_x
    r_y s_x s_y).

(** The formula on sizes, with sums for its differences. *)
Definition permanent (ax' ay' bx' by' cx' cy' : double) : double :=
  cx' ⊗ ((ax' ⊗ ax' ⊕ ay' ⊗ ay') ⊗ by' ⊕ ay' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by')) ⊕ cy' ⊗ (ax' ⊗ (bx' ⊗ bx' ⊕
    by' ⊗ by') ⊕ (ax' ⊗ ax' ⊕ ay' ⊗ ay') ⊗ bx') ⊕ (cx' ⊗ cx' ⊕ cy' ⊗ cy') ⊗ (ax' ⊗ by' ⊕ ay' ⊗ bx').

(** A few roundoffs of the permanent of the differences' sizes. *)
Definition permanentThreshold (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  nearest_double (3) (-51) ⊗ permanent (dabs (q_x ⊖ p_x) ⊕ nearest_double (1) (-225)) (dabs (q_y ⊖
    p_y) ⊕ nearest_double (1) (-225)) (dabs (r_x ⊖ p_x) ⊕ nearest_double (1) (-225)) (dabs (r_y ⊖
    p_y) ⊕ nearest_double (1) (-225)) (dabs (s_x ⊖ p_x) ⊕ nearest_double (1) (-225)) (dabs (s_y ⊖
    p_y) ⊕ nearest_double (1) (-225)).

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y s_x s_y) CEILING = true -> allFinite p_x p_y q_x q_y r_x r_y
    s_x s_y /\ finite (computed p_x p_y q_x q_y r_x r_y s_x s_y) /\ finite (threshold p_x p_y q_x
    q_y r_x r_y s_x s_y) /\ error p_x p_y q_x q_y r_x r_y s_x s_y <= scaled (threshold p_x p_y q_x
    q_y r_x r_y s_x s_y) 5 /\ error p_x p_y q_x q_y r_x r_y s_x s_y <= errorBound p_x p_y q_x q_y
    r_x r_y s_x s_y /\ scaled (threshold p_x p_y q_x q_y r_x r_y s_x s_y) 5 <= 2 * errorBound p_x
    p_y q_x q_y r_x r_y s_x s_y.

(** The exact value is zero if all differences on one of these axes are. *)
Definition filterZero (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y s_x s_y) CEILING = true /\ (equal (sumX p_x q_x r_x s_x)
    (nearest_double (0) (0)) = true \/ equal (sumY p_y q_y r_y s_y) (nearest_double (0) (0)) = true)
    -> exact p_x p_y q_x q_y r_x r_y s_x s_y = 0.

(** If the value is beyond the threshold, nothing overflowed and its error is within it. *)
Definition normFilterError (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Prop :=
  less (normThreshold p_x p_y q_x q_y r_x r_y s_x s_y) (dabs (computed p_x p_y q_x q_y r_x r_y s_x
    s_y)) = true -> allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\ finite (computed p_x p_y q_x q_y
    r_x r_y s_x s_y) /\ finite (normThreshold p_x p_y q_x q_y r_x r_y s_x s_y) /\ error p_x p_y q_x
    q_y r_x r_y s_x s_y <= scaled (normThreshold p_x p_y q_x q_y r_x r_y s_x s_y) 5.

(** If the value is beyond the threshold, nothing overflowed and its error is within it. *)
Definition permanentFilterError (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Prop :=
  less (permanentThreshold p_x p_y q_x q_y r_x r_y s_x s_y) (dabs (computed p_x p_y q_x q_y r_x r_y
    s_x s_y)) = true -> allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\ finite (computed p_x p_y q_x
    q_y r_x r_y s_x s_y) /\ finite (permanentThreshold p_x p_y q_x q_y r_x r_y s_x s_y) /\ error p_x
    p_y q_x q_y r_x r_y s_x s_y <= scaled (permanentThreshold p_x p_y q_x q_y r_x r_y s_x s_y) 5.

Lemma exact_meaning (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  IZR (exact p_x p_y q_x q_y r_x r_y s_x s_y) = ((Spec.incircle (real p_x) (real p_y) (real q_x)
    (real q_y) (real r_x) (real r_y) (real s_x) (real s_y)) * pow2 (1074 * 5))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]).
Qed.

Lemma filterError_holds (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  filterError p_x p_y q_x q_y r_x r_y s_x s_y.
Proof.
  by_instance (filter_error formula axes (Constants (4196353) (-68) (-244)) 253 [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y]).
Qed.

Lemma filterZero_holds (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  filterZero p_x p_y q_x q_y r_x r_y s_x s_y.
Proof.
  by_instance (filter_flat formula axes (Constants (4196353) (-68) (-244)) 253 [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y]).
Qed.

Lemma normFilterError_holds (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  normFilterError p_x p_y q_x q_y r_x r_y s_x s_y.
Proof.
  by_instance (norm_filter_error formula vectors [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]).
Qed.

Lemma permanentFilterError_holds (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  permanentFilterError p_x p_y q_x q_y r_x r_y s_x s_y.
Proof.
  by_instance (permanent_filter_error formula (-225) (3) (-51) [p_x; p_y; q_x; q_y; r_x; r_y; s_x;
    s_y]).
Qed.
