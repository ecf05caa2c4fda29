(* Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.coplanarOrientation *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.CoplanarOrientation Formulas.CoplanarOrientation Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double)
  :
  sound_filter CoplanarOrientationFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem coplanarOrientation_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-244) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-244) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ nearest_double 1 (-244) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (253)) = true ->
  3 * (dyadic (4196353) (-68) * product_of [m; m; m; m]) <
    Rabs (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  returns CoplanarOrientationFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z]
    (sign (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real
      q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-68) (-244)) 253 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z;
    s_x; s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ CoplanarOrientationSingleLimb_signOfLimbs);
    [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem coplanarOrientation_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage CoplanarOrientationFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ CoplanarOrientationFixedWidth_signOfLimbs);
    [by_evaluation .. | reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem coplanarOrientation_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_stage CoplanarOrientationExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem coplanarOrientation_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_predicate Predicates_coplanarOrientation
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z)]%string
    (sign (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real
      q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "sx"; "sy";
    "sz"]%string [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] _ eq_refl false _
    CoplanarOrientationFilter_sign Predicates_coplanarOrientationSlowPath Finite_require
    [CoplanarOrientationSmallInteger_sign; CoplanarOrientationSingleLimb_sign;
    CoplanarOrientationInterval_sign; CoplanarOrientationFixedWidth_sign]
    CoplanarOrientationExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply coplanarOrientation_filter_sound.
  - apply coplanarOrientation_small_integer_sound.
  - apply coplanarOrientation_single_limb_sound.
  - apply coplanarOrientation_interval_sound.
  - apply coplanarOrientation_fixed_width_sound.
  - apply coplanarOrientation_exact_sound.
Qed.
