(* Generated from formulas/orient2d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.orient2d *)
(* bytecode: org.plumbline.filter.Orient2dStaticFilter.bound *)
(* bytecode: org.plumbline.filter.Orient2dStaticFilter.threshold *)
(* bytecode: org.plumbline.filter.Orient2dStaticFilter.sign *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Orient2d Formulas.Orient2d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem orient2d_norm_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Orient2dNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (norm_filter_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when nothing overflows and the determinant exceeds twice its bound. *)
Theorem orient2d_norm_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y] in
  let threshold := value_of xs (norm_threshold formula vectors (Constants (4196353) (-72) (-486)))
    in
  finite (value_of xs (poly_expr (poly formula))) -> finite threshold ->
  2 * real threshold <
    Rabs (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  returns Orient2dNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (norm_filter_answers formula vectors (Constants (4196353) (-72) (-486)) _ [p_x; p_y; q_x;
    q_y; r_x; r_y] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem orient2d_small_integer_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Orient2dSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem orient2d_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter Orient2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem orient2d_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (4196353) (-72) * product_of [mx; my]) <
    Rabs (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  returns Orient2dFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-72) (-486)) 509 _ [p_x; p_y; q_x; q_y;
    r_x; r_y] eq_refl _ _); by_evaluation.
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem orient2d_single_limb_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Orient2dSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ Orient2dSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem orient2d_interval_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Orient2dInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem orient2d_fixed_width_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage Orient2dFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ Orient2dFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem orient2d_exact_sound (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage Orient2dExact_sign [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The static filter gives up or returns the exact sign, whatever box it was made for. *)
Theorem orient2d_static_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  sound_static_filter Orient2dStaticFilter_bound Orient2dStaticFilter_threshold
    Orient2dStaticFilter_sign
    [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)).
Proof.
  apply (static_filter_sound formula inputs);
    [by_evaluation .. | reflexivity | apply meets_spec].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem orient2d_exact (p_x p_y q_x q_y r_x r_y : double) :
  exact_predicate Predicates_orient2d
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y)]%string
    (sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"]%string [p_x; p_y; q_x; q_y; r_x; r_y] _
    eq_refl false _ Orient2dNormFilter_sign Predicates_orient2dSlowPath Finite_require
    [Orient2dSmallInteger_sign; Orient2dFilter_sign; Orient2dSingleLimb_sign; Orient2dInterval_sign;
    Orient2dFixedWidth_sign] Orient2dExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply orient2d_norm_filter_sound.
  - apply orient2d_small_integer_sound.
  - apply filter_is_stage, orient2d_filter_sound.
  - apply orient2d_single_limb_sound.
  - apply orient2d_interval_sound.
  - apply orient2d_fixed_width_sound.
  - apply orient2d_exact_sound.
Qed.
