(* Generated from formulas/powerTest3d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.powerTest3d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.PowerTest3d Formulas.PowerTest3d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem powerTest3d_filter_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  sound_filter PowerTest3dFilter_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w;
    s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem powerTest3d_filter_answers (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (t_x ⊖ p_x) ⊕
    nearest_double 1 (-195) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (t_y ⊖ p_y) ⊕
    nearest_double 1 (-195) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ dabs (t_z ⊖ p_z) ⊕
    nearest_double 1 (-195) in
  let mw := (let sum := dabs (q_w ⊖ p_w) ⊕ dabs (r_w ⊖ p_w) ⊕ dabs (s_w ⊖ p_w) ⊕ dabs (t_w ⊖ p_w) in
    dsqrt (sum ⊕ sum)) ⊕ nearest_double 1 (-195) in
  let m := mx ⊕ my ⊕ mz ⊕ mw in
  less m (nearest_double 1 (202)) = true ->
  3 * (dyadic (6065041) (-65) * product_of [mx; my; mz; m; m]) <
    Rabs (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real
      q_z) (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z)
      (real s_w) (real t_x) (real t_y) (real t_z) (real t_w)) ->
  returns PowerTest3dFilter_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x;
    s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (sign (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real
      q_z) (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z)
      (real s_w) (real t_x) (real t_y) (real t_z) (real t_w))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (6065041) (-65) (-195)) 202 _ [p_x; p_y; p_z; p_w;
    q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w] eq_refl _ _);
    by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem powerTest3d_small_integer_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
  s_w t_x t_y t_z t_w : double) :
  sound_stage PowerTest3dSmallInteger_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z;
    r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem powerTest3d_interval_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  sound_stage PowerTest3dInterval_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w;
    s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem powerTest3d_exact_sound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x
  t_y t_z t_w : double) :
  exact_stage PowerTest3dExact_sign [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w;
    s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem powerTest3d_exact (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y
  t_z t_w : double) :
  exact_predicate Predicates_powerTest3d
    [("px", p_x); ("py", p_y); ("pz", p_z); ("pw", p_w); ("qx", q_x); ("qy", q_y); ("qz", q_z);
      ("qw", q_w); ("rx", r_x); ("ry", r_y); ("rz", r_z); ("rw", r_w); ("sx", s_x); ("sy", s_y);
      ("sz", s_z); ("sw", s_w); ("tx", t_x); ("ty", t_y); ("tz", t_z); ("tw", t_w)]%string
    (sign (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real
      q_z) (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z)
      (real s_w) (real t_x) (real t_y) (real t_z) (real t_w))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "pw"; "qx"; "qy"; "qz"; "qw"; "rx"; "ry"; "rz"; "rw";
    "sx"; "sy"; "sz"; "sw"; "tx"; "ty"; "tz"; "tw"]%string [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w;
    r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w] _ eq_refl false _
    PowerTest3dFilter_sign Predicates_powerTest3dSlowPath Finite_require
    [PowerTest3dSmallInteger_sign; PowerTest3dInterval_sign] PowerTest3dExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply powerTest3d_filter_sound.
  - apply powerTest3d_small_integer_sound.
  - apply powerTest3d_interval_sound.
  - apply powerTest3d_exact_sound.
Qed.
