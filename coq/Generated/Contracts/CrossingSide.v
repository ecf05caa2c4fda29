(* Generated from formulas/crossingSide.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/CrossingSide.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.CrossingSide.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Prop :=
  finite p_x /\ finite p_y /\ finite q_x /\ finite q_y /\ finite r_x /\ finite r_y /\ finite s_x /\
    finite s_y /\ finite t_x /\ finite t_y /\ finite u_x /\ finite u_y.

(** The formula on integers. *)
Definition polynomial (pxMinusTx' pyMinusTy' ax' ay' rxMinusPx' ryMinusPy' bx' by' cx' cy' : Z) : Z
  :=
  (cx' * pyMinusTy' - cy' * pxMinusTx') * (ax' * by' - ay' * bx') + (cx' * ay' - cy' * ax') *
    (rxMinusPx' * by' - ryMinusPy' * bx').

(** The exact value of the formula, times 2^(1074 * 5). *)
Definition exact (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units p_x - units t_x) (units p_y - units t_y) (units
    q_x - units p_x) (units q_y - units p_y) (units r_x - units p_x) (units r_y - units p_y) (units
    s_x - units r_x) (units s_y - units r_y) (units u_x - units t_x) (units u_y - units t_y).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Z :=
  Z.sgn (exact p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y).

(** The formula on doubles, each operation rounded. *)
Definition rounded (pxMinusTx' pyMinusTy' ax' ay' rxMinusPx' ryMinusPy' bx' by' cx' cy' : double) :
  double :=
  (cx' ⊗ pyMinusTy' ⊖ cy' ⊗ pxMinusTx') ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx') ⊕ (cx' ⊗ ay' ⊖ cy' ⊗ ax') ⊗
    (rxMinusPx' ⊗ by' ⊖ ryMinusPy' ⊗ bx').

(** The value that filters compute. *)
Definition computed (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : double :=
  rounded (p_x ⊖ t_x) (p_y ⊖ t_y) (q_x ⊖ p_x) (q_y ⊖ p_y) (r_x ⊖ p_x) (r_y ⊖ p_y) (s_x ⊖ r_x) (s_y ⊖
    r_y) (u_x ⊖ t_x) (u_y ⊖ t_y).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Z :=
  Z.abs (scaled (computed p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) 5 - exact p_x p_y q_x q_y
    r_x r_y s_x s_y t_x t_y u_x u_y).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (5245441) (-69).

(** The least magnitude. *)
Definition FLOOR : double :=
  nearest_double (1) (-243).

(** The limit on magnitudes. *)
Definition CEILING : double :=
  nearest_double (1) (254).

(** The differences on the axis x. *)
Definition sumX (p_x q_x r_x s_x t_x u_x : double) : double :=
  dabs (p_x ⊖ t_x) ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ r_x) ⊕ dabs (u_x ⊖ t_x).

(** The magnitude on the axis x. *)
Definition boundX (p_x q_x r_x s_x t_x u_x : double) : double :=
  sumX p_x q_x r_x s_x t_x u_x ⊕ FLOOR.

(** The differences on the axis y. *)
Definition sumY (p_y q_y r_y s_y t_y u_y : double) : double :=
  dabs (p_y ⊖ t_y) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ r_y) ⊕ dabs (u_y ⊖ t_y).

(** The magnitude on the axis y. *)
Definition boundY (p_y q_y r_y s_y t_y u_y : double) : double :=
  sumY p_y q_y r_y s_y t_y u_y ⊕ FLOOR.

(** The magnitude on all axes. *)
Definition bound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : double :=
  boundX p_x q_x r_x s_x t_x u_x ⊕ boundY p_y q_y r_y s_y t_y u_y.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Z :=
  units DELTA * units (boundX p_x q_x r_x s_x t_x u_x) * units (boundX p_x q_x r_x s_x t_x u_x) *
    units (boundY p_y q_y r_y s_y t_y u_y) * units (boundY p_y q_y r_y s_y t_y u_y).

(** The same product in doubles. *)
Definition threshold (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : double :=
  DELTA ⊗ boundX p_x q_x r_x s_x t_x u_x ⊗ boundX p_x q_x r_x s_x t_x u_x ⊗ boundY p_y q_y r_y s_y
    t_y u_y ⊗ boundY p_y q_y r_y s_y t_y u_y.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) CEILING = true /\ Z.abs (exact p_x
    p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) > 3 * errorBound p_x p_y q_x q_y r_x r_y s_x s_y
    t_x t_y u_x u_y.

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) CEILING = true -> allFinite p_x p_y
    q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y /\ finite (computed p_x p_y q_x q_y r_x r_y s_x s_y t_x
    t_y u_x u_y) /\ finite (threshold p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) /\ error p_x
    p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y <= scaled (threshold p_x p_y q_x q_y r_x r_y s_x s_y
    t_x t_y u_x u_y) 5 /\ error p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y <= errorBound p_x
    p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y /\ scaled (threshold p_x p_y q_x q_y r_x r_y s_x s_y
    t_x t_y u_x u_y) 5 <= 2 * errorBound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y.

(** The exact value is zero if all differences on one of these axes are. *)
Definition filterZero (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) CEILING = true /\ (equal (sumX p_x
    q_x r_x s_x t_x u_x) (nearest_double (0) (0)) = true \/ equal (sumY p_y q_y r_y s_y t_y u_y)
    (nearest_double (0) (0)) = true) -> exact p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y = 0.

Lemma exact_meaning (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  IZR (exact p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) = ((Spec.crossingSide (real p_x) (real
    p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x) (real s_y) (real t_x) (real t_y)
    (real u_x) (real u_y)) * pow2 (1074 * 5))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y]).
Qed.

Lemma filterError_holds (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  filterError p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y.
Proof.
  by_instance (filter_error formula axes (Constants (5245441) (-69) (-243)) 254 [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]).
Qed.

Lemma filterZero_holds (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  filterZero p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y.
Proof.
  by_instance (filter_flat formula axes (Constants (5245441) (-69) (-243)) 254 [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]).
Qed.
