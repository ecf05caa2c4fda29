(* Generated from formulas/powerTest2d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.powerTest2d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.PowerTest2d Formulas.PowerTest2d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem powerTest2d_filter_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  sound_filter PowerTest2dFilter_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem powerTest2d_filter_answers (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-244) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-244) in
  let mw := (let sum := dabs (q_w ⊖ p_w) ⊕ dabs (r_w ⊖ p_w) ⊕ dabs (s_w ⊖ p_w) in dsqrt (sum ⊕ sum))
    ⊕ nearest_double 1 (-244) in
  let m := mx ⊕ my ⊕ mw in
  less m (nearest_double 1 (253)) = true ->
  3 * (dyadic (6294529) (-68) * product_of [mx; my; m; m]) <
    Rabs (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real
      r_x) (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)) ->
  returns PowerTest2dFilter_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (sign (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real
      r_x) (real r_y) (real r_w) (real s_x) (real s_y) (real s_w))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (6294529) (-68) (-244)) 253 _ [p_x; p_y; p_w; q_x;
    q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem powerTest2d_small_integer_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  sound_stage PowerTest2dSmallInteger_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y;
    s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem powerTest2d_interval_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  sound_stage PowerTest2dInterval_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem powerTest2d_exact_sound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  exact_stage PowerTest2dExact_sign [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem powerTest2d_exact (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  exact_predicate Predicates_powerTest2d
    [("px", p_x); ("py", p_y); ("pw", p_w); ("qx", q_x); ("qy", q_y); ("qw", q_w); ("rx", r_x);
      ("ry", r_y); ("rw", r_w); ("sx", s_x); ("sy", s_y); ("sw", s_w)]%string
    (sign (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real
      r_x) (real r_y) (real r_w) (real s_x) (real s_y) (real s_w))).
Proof.
  apply (cascade_exact ["px"; "py"; "pw"; "qx"; "qy"; "qw"; "rx"; "ry"; "rw"; "sx"; "sy";
    "sw"]%string [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w] _ eq_refl false _
    PowerTest2dFilter_sign Predicates_powerTest2dSlowPath Finite_require
    [PowerTest2dSmallInteger_sign; PowerTest2dInterval_sign] PowerTest2dExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply powerTest2d_filter_sound.
  - apply powerTest2d_small_integer_sound.
  - apply powerTest2d_interval_sound.
  - apply powerTest2d_exact_sound.
Qed.
