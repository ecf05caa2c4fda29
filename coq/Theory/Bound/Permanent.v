(** The rounding error of any polynomial, relative to its permanent: the same sums and products of
    magnitudes, in which nothing cancels. *)

From Coq Require Import List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Bound.FloatExpr.
Local Open Scope R_scope.

Fixpoint permanent (w : difference -> R) (p : polynomial) : R :=
  match p with
  | Leaf d _ => w d
  | Op Times a b => permanent w a * permanent w b
  | Op _ a b => permanent w a + permanent w b
  end.

(** The most roundings that one monomial suffers. *)
Fixpoint roundings (p : polynomial) : nat :=
  match p with
  | Leaf _ _ => 1
  | Op Times a b => S (roundings a + roundings b)
  | Op _ a b => S (Nat.max (roundings a) (roundings b))
  end.

(** The most differences in one monomial. *)
Fixpoint factors (p : polynomial) : nat :=
  match p with
  | Leaf _ _ => 1
  | Op Times a b => factors a + factors b
  | Op _ a b => Nat.max (factors a) (factors b)
  end.

Definition growth (n : nat) : R := (1 + roundoff) ^ n.

Lemma growth_le m n : (m <= n)%nat -> 1 <= growth m <= growth n.
Proof. intros Hle. split; [apply pow_R1_Rle | apply Rle_pow]; (lra || easy). Qed.

Lemma abs_product a b A B : Rabs a <= A -> Rabs b <= B -> Rabs (a * b) <= A * B.
Proof. intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. Qed.

Ltac two_sided :=
  repeat match goal with H : Rabs _ <= _ |- _ => apply Rabs_le_inv in H end;
  repeat split; try apply Rabs_le; lra.

Section Magnitudes.
Variables (x w : difference -> R) (floor : Z).
Hypothesis w_bounds : forall d, Rabs (x d) <= w d /\ pow2 floor <= w d.
Hypothesis floor_negative : (floor <= 0)%Z.

Lemma permanent_at_least p : pow2 (floor * Z.of_nat (factors p)) <= permanent w p.
Proof.
  induction p as [d s|[] a IHa b IHb]; cbn [permanent factors].
  - rewrite Z.mul_1_r. apply w_bounds.
  - generalize (bpow_ge_0 radix2 (floor * Z.of_nat (factors a))),
      (bpow_ge_0 radix2 (floor * Z.of_nat (factors b))). apply Nat.max_case; lra.
  - generalize (bpow_ge_0 radix2 (floor * Z.of_nat (factors a))),
      (bpow_ge_0 radix2 (floor * Z.of_nat (factors b))). apply Nat.max_case; lra.
  - rewrite Nat2Z.inj_add, Z.mul_add_distr_l, bpow_plus.
    apply Rmult_le_compat; auto using bpow_ge_0.
Qed.

(** v is an exact value e, of magnitude at most P, after n roundings. *)
Let near n P v e := Rabs e <= P /\ Rabs (v - e) <= (growth n - 1) * P.

Let near_rounded n P v e : pow2 (-1022) <= P -> near n P v e -> near (S n) P (rnd v) e.
Proof.
  intros Hnormal [He Hv]. split; [exact He|].
  change (growth (S n)) with ((1 + roundoff) * growth n).
  destruct (growth_le n n (le_n n)) as [Hone _]. assert (Htiny := bpow_gt_0 radix2 (-1022)).
  assert (Hrounding := rnd_error v (growth n * P) ltac:(two_sided) ltac:(nra)). two_sided.
Qed.

Let near_later m n P v e : (m <= n)%nat -> near m P v e -> near n P v e.
Proof. intros Hle%growth_le [He Hv]. split; [exact He|]. generalize (Rabs_pos e). nra. Qed.

Let near_product m P v e n Q v' e' :
  near m P v e -> near n Q v' e' -> near (m + n) (P * Q) (v * v') (e * e').
Proof.
  intros [He Hv] [He' Hv']. unfold near, growth in *. rewrite pow_add.
  split; [now apply abs_product|].
  generalize (abs_product _ _ _ _ He Hv'), (abs_product _ _ _ _ Hv He'),
    (abs_product _ _ _ _ Hv Hv').
  clear. intros. two_sided.
Qed.

(** The floor keeps every permanent normal, so that underflow costs nothing more. *)
Theorem permanent_error p : (-1022 <= floor * Z.of_nat (factors p))%Z ->
  Rabs (exact x p) <= permanent w p /\
  Rabs (computed (fun d => rnd (x d)) p - exact x p) <= (growth (roundings p) - 1) * permanent w p.
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hfloor;
    assert (Hnormal := Rle_trans _ _ _ (bpow_le radix2 _ _ Hfloor) (permanent_at_least _)).
  - apply (near_rounded 0 _ _ _ Hnormal). split; [apply w_bounds|]. apply Rabs_le. cbn. lra.
  - specialize (IHa ltac:(destruct o; cbn [factors] in Hfloor; nia)).
    specialize (IHb ltac:(destruct o; cbn [factors] in Hfloor; nia)).
    destruct o; apply (near_rounded _ _ _ _ Hnormal); [| |now apply near_product].
    all: destruct (near_later _ _ _ _ _ (Nat.le_max_l _ (roundings b)) IHa),
      (near_later _ _ _ _ _ (Nat.le_max_r (roundings a) _) IHb); clear IHa IHb.
    all: unfold near; cbn [permanent exact on_reals]; fold computed roundings; two_sided.
Qed.
End Magnitudes.

(** With magnitudes of at least one, no step is larger than the whole permanent allows. *)
Theorem permanent_in_range xs w p :
  (forall d, Rabs (exact_difference xs d) <= w d /\ pow2 0 <= w d) ->
  (forall d, In d (differences p) -> finite (leaf xs d)) ->
  growth (roundings p) * permanent w p < pow2 1024 -> finite (value_of xs (poly_expr p)).
Proof.
  intros Hw. induction p as [d s|o a IHa b IHb]; intros Hleaves Hrange; [apply Hleaves; now left|].
  rewrite differences_op in Hleaves.
  assert (Hone := permanent_at_least _ w 0 Hw : forall q, 1 <= permanent w q).
  assert (Hpart : forall q, q = a \/ q = b -> growth (roundings q) * permanent w q < pow2 1024).
  { intros q Hq. eapply Rle_lt_trans; [|exact Hrange].
    destruct (growth_le (roundings q) (roundings (Op o a b)));
      [destruct o, Hq as [-> | ->]; cbn; lia|].
    generalize (Hone a), (Hone b). intros.
    apply Rmult_le_compat; try lra; destruct o, Hq as [-> | ->]; cbn [permanent]; nra. }
  assert (Fa := IHa ltac:(auto using in_or_app) ltac:(auto)).
  assert (Fb := IHb ltac:(auto using in_or_app) ltac:(auto)).
  apply (operation_in_range o _ _ Fa Fb). eapply Rle_lt_trans; [|exact Hrange].
  rewrite (proj2 (poly_finite xs a Fa)), (proj2 (poly_finite xs b Fb)).
  destruct (permanent_error _ w 0 Hw (Z.le_refl 0) (Op o a b) ltac:(lia)) as [Hexact Herror].
  cbn [computed] in Herror. two_sided.
Qed.
