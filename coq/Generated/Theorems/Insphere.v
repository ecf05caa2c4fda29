(* Generated from formulas/insphere.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.insphere *)
(* bytecode: org.plumbline.filter.InsphereStaticFilter.bound *)
(* bytecode: org.plumbline.filter.InsphereStaticFilter.threshold *)
(* bytecode: org.plumbline.filter.InsphereStaticFilter.sign *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Insphere Formulas.Insphere Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem insphere_norm_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_filter InsphereNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (norm_filter_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when nothing overflows and the determinant exceeds twice its bound. *)
Theorem insphere_norm_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  let threshold := value_of xs (norm_threshold formula vectors (Constants (4524193) (-65) (-195)))
    in
  finite (value_of xs (poly_expr (poly formula))) -> finite threshold ->
  2 * real threshold <
    Rabs (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) ->
  returns InsphereNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x;
    t_y; t_z]
    (sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real
      t_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (norm_filter_answers formula vectors (Constants (4524193) (-65) (-195)) _ [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem insphere_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem insphere_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double)
  :
  sound_filter InsphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x;
    t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem insphere_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (t_x ⊖ p_x) ⊕
    nearest_double 1 (-195) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (t_y ⊖ p_y) ⊕
    nearest_double 1 (-195) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ dabs (t_z ⊖ p_z) ⊕
    nearest_double 1 (-195) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (202)) = true ->
  3 * (dyadic (4524193) (-65) * product_of [mx; my; mz; m; m]) <
    Rabs (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) ->
  returns InsphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
    t_z]
    (sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real
      t_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4524193) (-65) (-195)) 202 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] eq_refl _ _); by_evaluation.
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem insphere_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ InsphereSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem insphere_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem insphere_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_stage InsphereFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z;
    t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ InsphereFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem insphere_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double)
  :
  exact_stage InsphereExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x;
    t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The static filter gives up or returns the exact sign, whatever box it was made for. *)
Theorem insphere_static_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  sound_static_filter InsphereStaticFilter_bound InsphereStaticFilter_threshold
    InsphereStaticFilter_sign
    [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)).
Proof.
  apply (static_filter_sound formula inputs);
    [by_evaluation .. | reflexivity | apply meets_spec].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem insphere_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  exact_predicate Predicates_insphere
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z); ("tx", t_x); ("ty", t_y);
      ("tz", t_z)]%string
    (sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real
      t_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "sx"; "sy"; "sz";
    "tx"; "ty"; "tz"]%string [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
    t_z] _ eq_refl false _ InsphereNormFilter_sign Predicates_insphereSlowPath Finite_require
    [InsphereSmallInteger_sign; InsphereFilter_sign; InsphereSingleLimb_sign; InsphereInterval_sign;
    InsphereFixedWidth_sign] InsphereExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply insphere_norm_filter_sound.
  - apply insphere_small_integer_sound.
  - apply filter_is_stage, insphere_filter_sound.
  - apply insphere_single_limb_sound.
  - apply insphere_interval_sound.
  - apply insphere_fixed_width_sound.
  - apply insphere_exact_sound.
Qed.
