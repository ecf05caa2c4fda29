(** The homogeneity theorem: Gappa's bound for the unit problem holds at every magnitude.

    Divide each node by the product of magnitudes that is its scale. What remains is the unit
    problem, with the rounding x |-> rnd (s * x) / s at a node of scale s. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Import Bound.Homogen.
From Plumbline Require Export Bound.Polynomial.
Import ListNotations.
Local Open Scope R_scope.

Section UnitProblem.
Variables homogen80x homogen80x_init : scale -> R -> R.
Variable x : difference -> scale -> R.

Fixpoint unit_computed (p : polynomial) : R :=
  match p with
  | Leaf d s => homogen80x_init s (x d s)
  | Op o a b => homogen80x (scale_of p) (on_reals o (unit_computed a) (unit_computed b))
  end.

Fixpoint unit_exact (p : polynomial) : R :=
  match p with Leaf d s => x d s | Op o a b => on_reals o (unit_exact a) (unit_exact b) end.
End UnitProblem.

(** What the certificate of an error script proves. *)
Definition unit_error_at_most (p : polynomial) (delta : R) : Prop :=
  forall homogen80x homogen80x_init x,
    (forall s, is_homogen80x (homogen80x s)) ->
    (forall s, is_homogen80x_init (homogen80x_init s)) ->
    (forall d s, Rabs (homogen80x_init s (x d s)) <= 1) ->
    Rabs (unit_computed homogen80x homogen80x_init x p - unit_exact x p) <= delta.

Definition product (m : nat -> R) (s : scale) : R := fold_right (fun g rest => m g * rest) 1 s.

Lemma product_times m a b :
  product m (scale_of (Op Times a b)) = product m (scale_of a) * product m (scale_of b).
Proof.
  assert (Hinsert : forall g s, product m (insert g s) = m g * product m s).
  { induction s as [|h t IH]; cbn [insert]; [|destruct (g <=? h)%nat]; try reflexivity.
    change (m h * product m (insert g t) = m g * (m h * product m t)). rewrite IH. ring. }
  cbn [scale_of]. induction (scale_of a) as [|g t IH]; cbn [fold_right]; [cbn; ring|].
  rewrite Hinsert, IH. symmetry. apply Rmult_assoc.
Qed.

Lemma product_app m s t : product m (s ++ t) = product m s * product m t.
Proof. unfold product. induction s as [|g s IH]; cbn; [|rewrite IH]; ring. Qed.

Lemma product_at_least m floor s : (forall g, pow2 floor <= m g) ->
  pow2 (floor * Z.of_nat (length s)) <= product m s.
Proof.
  intros Hfloor. induction s as [|g t IH]; [rewrite Z.mul_0_r; apply Rle_refl|].
  cbn [length]. rewrite Nat2Z.inj_succ, Z.mul_succ_r, Z.add_comm, bpow_plus.
  apply Rmult_le_compat; auto using bpow_ge_0.
Qed.

Lemma product_at_most m ceiling s : (forall g, 0 <= m g <= pow2 ceiling) ->
  0 <= product m s <= pow2 (ceiling * Z.of_nat (length s)).
Proof.
  intros Hceiling. induction s as [|g t IH]; [rewrite Z.mul_0_r; cbn; lra|].
  cbn [length]. rewrite Nat2Z.inj_succ, Z.mul_succ_r, Z.add_comm, bpow_plus.
  destruct (Hceiling g), IH. split; [apply Rmult_le_pos | apply Rmult_le_compat]; assumption.
Qed.

(** A scale too small to be normal never occurs; the identity stands in for its rounding. *)
Definition scaled_rnd (s x : R) : R := if Rle_dec (pow2 (-1022)) s then rnd (s * x) / s else x.

Lemma scaled_rnd_error s x bound : 1 <= bound ->
  Rabs x <= bound \/ Rabs (scaled_rnd s x) <= bound ->
  Rabs (scaled_rnd s x - x) <= Gappa_definitions.float2R epsilon80x * bound.
Proof.
  change (Gappa_definitions.float2R epsilon80x) with (2049 * / 18446744073709551616).
  unfold scaled_rnd. intros Hone Hbound.
  destruct (Rle_dec _ s) as [Hnormal|_]; [|rewrite Rminus_eq_0, Rabs_R0; lra].
  assert (Hs : 0 < s) by (generalize (bpow_gt_0 radix2 (-1022)); lra).
  assert (Hscale : forall y, Rabs (s * y) = s * Rabs y)
    by (intros y; rewrite Rabs_mult, Rabs_pos_eq; lra).
  assert (Herror : Rabs (rnd (s * x) - s * x) <= roundoff * (s * bound)).
  { destruct Hbound; [apply rnd_error | apply rnd_error_by_result]; try nra.
    - rewrite Hscale. nra.
    - replace (rnd (s * x)) with (s * (rnd (s * x) / s)) by (field; lra). rewrite Hscale. nra. }
  replace (rnd (s * x) - s * x) with (s * (rnd (s * x) / s - x)) in Herror by (field; lra).
  rewrite Hscale in Herror. apply Rmult_le_reg_l with s; nra.
Qed.

Lemma scaled_rnd_correct s x : pow2 (-1022) <= s -> s * scaled_rnd s x = rnd (s * x).
Proof.
  intros Hnormal. unfold scaled_rnd. destruct (Rle_dec _ s); [|contradiction].
  field. generalize (bpow_gt_0 radix2 (-1022)). lra.
Qed.

Section Lifting.
Variable x : difference -> R.
Variable m : nat -> R.
Variable floor : Z.
Hypothesis m_at_least : forall g, pow2 floor <= m g.
Hypothesis floor_small : (floor <= 0)%Z.

Let rounding s := scaled_rnd (product m s).

(** A difference that the polynomial does not have may exceed a scale; it counts as zero. *)
Let unit_x d s :=
  if Rle_dec (Rabs (rounding s (x d / product m s))) 1 then x d / product m s else 0.

Let product_positive s : 0 < product m s.
Proof. eapply Rlt_le_trans; [apply bpow_gt_0 | now apply product_at_least]. Qed.

Let product_normal p : (-1022 <= floor * Z.of_nat (degree p))%Z ->
  pow2 (-1022) <= product m (scale_of p).
Proof. intros Hdegree. eapply Rle_trans; [apply bpow_le, Hdegree | now apply product_at_least]. Qed.

Let unit_x_bounded d s : Rabs (rounding s (unit_x d s)) <= 1.
Proof.
  unfold unit_x. destruct (Rle_dec _ 1) as [Hbounded|_]; [exact Hbounded|].
  unfold rounding, scaled_rnd, Rdiv. rewrite Rmult_0_r, rnd_0, Rmult_0_l.
  destruct (Rle_dec _ _); rewrite Rabs_R0; lra.
Qed.

Let unit_problem_scales p :
  homogeneous p = true -> (-1022 <= floor * Z.of_nat (degree p))%Z ->
  (forall d s, In (d, s) (leaves p) -> Rabs (rnd (x d)) <= product m s) ->
  computed (fun d => rnd (x d)) p =
  product m (scale_of p) * unit_computed rounding rounding unit_x p /\
  exact x p = product m (scale_of p) * unit_exact unit_x p.
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hhomogeneous Hdegree Hleaves;
    assert (Hnormal := product_normal _ Hdegree); cbn [computed exact unit_computed unit_exact].
  - cbn [scale_of] in *. assert (Hs := product_positive s).
    assert (Hcancel : product m s * (x d / product m s) = x d) by (field; lra).
    assert (Hrounded := scaled_rnd_correct _ (x d / product m s) Hnormal).
    rewrite Hcancel in Hrounded.
    unfold unit_x. destruct (Rle_dec _ 1) as [_|[]]; [now split|].
    specialize (Hleaves d s (or_introl eq_refl)).
    rewrite <- Hrounded, Rabs_mult, (Rabs_pos_eq (product m s)) in Hleaves by lra.
    unfold rounding. nra.
  - destruct (degree_op _ _ _ Hhomogeneous), (homogeneous_op _ _ _ Hhomogeneous)
      as (Ha & Hb & Hsame).
    destruct (IHa Ha) as [-> ->]; [nia | intros; apply Hleaves, in_or_app; tauto|].
    destruct (IHb Hb) as [-> ->]; [nia | intros; apply Hleaves, in_or_app; tauto|].
    unfold rounding at 5. rewrite scaled_rnd_correct by exact Hnormal.
    destruct o; [cbn [scale_of]; rewrite <- Hsame by easy ..| rewrite product_times];
      (split; [f_equal|]; cbn [on_reals]; ring).
Qed.

(** If every rounded difference is within its scale, and the magnitudes are large enough for their
    products to be normal, the error is at most delta times the product of the magnitudes. *)
Theorem homogeneity p delta :
  unit_error_at_most p delta -> homogeneous p = true -> (-1022 <= floor * Z.of_nat (degree p))%Z ->
  (forall d s, In (d, s) (leaves p) -> Rabs (rnd (x d)) <= product m s) ->
  Rabs (computed (fun d => rnd (x d)) p - exact x p) <= delta * product m (scale_of p).
Proof.
  intros Hcertificate Hhomogeneous Hdegree Hleaves.
  destruct (unit_problem_scales p) as [-> ->]; try assumption.
  assert (Hs := product_positive (scale_of p)).
  rewrite <- Rmult_minus_distr_l, Rabs_mult, Rabs_pos_eq, Rmult_comm by lra.
  apply Rmult_le_compat_r; [lra|]. apply Hcertificate; [| |exact unit_x_bounded].
  all: intros s y bound Hone Hbound; apply scaled_rnd_error; tauto.
Qed.
End Lifting.
