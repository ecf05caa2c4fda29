(* Generated from formulas/orient3d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.orient3d *)
(* bytecode: org.plumbline.filter.Orient3dStaticFilter.bound *)
(* bytecode: org.plumbline.filter.Orient3dStaticFilter.threshold *)
(* bytecode: org.plumbline.filter.Orient3dStaticFilter.sign *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Orient3d Formulas.Orient3d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem orient3d_norm_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_filter Orient3dNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (norm_filter_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when nothing overflows and the determinant exceeds twice its bound. *)
Theorem orient3d_norm_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] in
  let threshold := value_of xs (norm_threshold formula vectors (Constants (6032257) (-70) (-324)))
    in
  finite (value_of xs (poly_expr (poly formula))) -> finite threshold ->
  2 * real threshold <
    Rabs (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  returns Orient3dNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (norm_filter_answers formula vectors (Constants (6032257) (-70) (-324)) _ [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem orient3d_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem orient3d_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_filter Orient3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem orient3d_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-324) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-324) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ nearest_double 1 (-324) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (338)) = true ->
  3 * (dyadic (6032257) (-70) * product_of [mx; my; mz]) <
    Rabs (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  returns Orient3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (6032257) (-70) (-324)) 338 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] eq_refl _ _); by_evaluation.
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem orient3d_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ Orient3dSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem orient3d_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem orient3d_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ Orient3dFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem orient3d_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_stage Orient3dExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The static filter gives up or returns the exact sign, whatever box it was made for. *)
Theorem orient3d_static_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_static_filter Orient3dStaticFilter_bound Orient3dStaticFilter_threshold
    Orient3dStaticFilter_sign
    [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  apply (static_filter_sound formula inputs);
    [by_evaluation .. | reflexivity | apply meets_spec].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem orient3d_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_predicate Predicates_orient3d
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z)]%string
    (sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "sx"; "sy";
    "sz"]%string [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] _ eq_refl false _
    Orient3dNormFilter_sign Predicates_orient3dSlowPath Finite_require [Orient3dSmallInteger_sign;
    Orient3dFilter_sign; Orient3dSingleLimb_sign; Orient3dInterval_sign; Orient3dFixedWidth_sign]
    Orient3dExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply orient3d_norm_filter_sound.
  - apply orient3d_small_integer_sound.
  - apply filter_is_stage, orient3d_filter_sound.
  - apply orient3d_single_limb_sound.
  - apply orient3d_interval_sound.
  - apply orient3d_fixed_width_sound.
  - apply orient3d_exact_sound.
Qed.
