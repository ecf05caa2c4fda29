(** Tracks a bound on the exponent through a formula, so that Arith/Doubles.v applies to it. *)
From Coq Require Import ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Arith.Doubles Grid.Bounds Grid.Longs.
Open Scope R_scope.

(** [f] is finite, has the value [x], and is at most 2^e in magnitude. *)
Definition represents (f : double) (x : R) (e : nat) : Prop :=
  is_finite f = true /\ B2R f = x /\ Rabs x <= 2 ^ e.

Lemma power_bpow : forall e, 2 ^ e = bpow radix2 (Z.of_nat e).
Proof. intros e. now rewrite bpow_powerRZ, <- pow_powerRZ. Qed.

Lemma rnd_bounded : forall x e, Rabs x <= 2 ^ e -> Rabs (rnd x) <= 2 ^ e.
Proof. intros x e. rewrite power_bpow. apply rnd_abs_le. lia. Qed.

Lemma represents_rounded : forall f x e,
  Rabs x <= 2 ^ e -> (e <? 1024)%nat = true -> rounds_from x f -> represents f (rnd x) e.
Proof.
  intros f x e Hx%rnd_bounded He%Nat.ltb_lt [Hfinite Hvalue]; [|easy].
  apply Rle_lt_trans with (1 := Hx). rewrite power_bpow. apply bpow_lt. lia.
Qed.

Lemma represents_weaken : forall f x e e', represents f x e -> (e <=? e')%nat = true ->
  represents f x e'.
Proof.
  intros f x e e' (Hfinite & Hvalue & Hx) He%Nat.leb_le. repeat split; try assumption.
  apply Rle_trans with (1 := Hx), Rle_pow; [lra | exact He].
Qed.

Lemma bounded_IZR : forall z e, bounded (2 ^ Z.of_nat e) z -> Rabs (IZR z) <= 2 ^ e.
Proof. intros z e Hz. rewrite <- abs_IZR, pow_IZR. now apply IZR_le. Qed.

Lemma represents_nearest : forall m k e,
  Rabs (IZR m * bpow radix2 k) <= 2 ^ e -> (e <? 1024)%nat = true ->
  represents (nearest_double m k) (rnd (IZR m * bpow radix2 k)) e.
Proof.
  intros m k e Hsize He. eapply represents_rounded; [exact Hsize | exact He |].
  apply nearest_double_rounds.
Qed.

Lemma represents_long : forall z, bounded (2 ^ 63) z ->
  represents (nearest_double z 0) (rnd (IZR z)) 63.
Proof.
  intros z Hz%(bounded_IZR z 63). rewrite <- (Rmult_1_r (IZR z)) in *.
  now apply (represents_nearest z 0).
Qed.

Lemma rnd_exact : forall m k, bounded (2 ^ 53 - 1) m -> (-1074 <= k)%Z ->
  rnd (IZR m * bpow radix2 k) = IZR m * bpow radix2 k.
Proof.
  unfold bounded. intros m k Hm Hk. apply (rnd_dyadic m k); lia.
Qed.

(** A constant of the class file. *)
Lemma represents_constant : forall m k x e, bounded (2 ^ 53 - 1) m -> (-1074 <= k)%Z ->
  x = IZR m * bpow radix2 k -> Rabs x <= 2 ^ e -> (e <? 1024)%nat = true ->
  represents (nearest_double m k) x e.
Proof.
  intros m k x e Hm Hk -> Hsize He. rewrite <- rnd_exact by assumption.
  now apply represents_nearest.
Qed.

Section Operations.
Variables (f g : double) (x y : R) (a b : nat).
Hypotheses (Hf : represents f x a) (Hg : represents g y b).

Let sum_bound : Rabs x + Rabs y <= 2 ^ S (max a b).
Proof.
  destruct Hf as (_ & _ & Hx), Hg as (_ & _ & Hy).
  pose proof (Rle_pow 2 a (max a b) ltac:(lra) ltac:(lia)) as Ha.
  pose proof (Rle_pow 2 b (max a b) ltac:(lra) ltac:(lia)) as Hb. cbn [pow]. lra.
Qed.

Lemma represents_add : (S (max a b) <? 1024)%nat = true ->
  represents (dadd f g) (rnd (x + y)) (S (max a b)).
Proof.
  intros He. eapply represents_rounded; [split_Rabs; lra | exact He |].
  destruct Hf as (Ff & <- & _), Hg as (Fg & <- & _).
  exact (operation_rounds Plus f g Ff Fg).
Qed.

Lemma represents_sub : (S (max a b) <? 1024)%nat = true ->
  represents (dsub f g) (rnd (x - y)) (S (max a b)).
Proof.
  intros He. eapply represents_rounded; [split_Rabs; lra | exact He |].
  destruct Hf as (Ff & <- & _), Hg as (Fg & <- & _).
  exact (operation_rounds Minus f g Ff Fg).
Qed.

Lemma represents_mul : (a + b <? 1024)%nat = true -> represents (dmul f g) (rnd (x * y)) (a + b).
Proof.
  intros He. clear sum_bound. destruct Hf as (Ff & <- & Hx), Hg as (Fg & <- & Hy).
  eapply represents_rounded; [| exact He | exact (operation_rounds Times f g Ff Fg)].
  rewrite Rabs_mult, pow_add. apply Rmult_le_compat; auto using Rabs_pos.
Qed.

Lemma represents_div : 1 <= Rabs y -> (a <? 1024)%nat = true ->
  represents (ddiv f g) (rnd (x / y)) a.
Proof.
  intros Hlarge He. clear sum_bound. assert (Hnonzero : y <> 0) by (split_Rabs; lra).
  destruct Hf as (Ff & <- & Hx), Hg as (_ & <- & _).
  eapply represents_rounded; [| exact He | exact (ddiv_rounds f g Ff Hnonzero)].
  replace (B2R f) with (B2R f / B2R g * B2R g) in Hx by now field.
  rewrite Rabs_mult in Hx. pose proof (Rabs_pos (B2R f / B2R g)). nra.
Qed.

Lemma dcmp_represents : forall unordered, dcmp unordered f g = comparison_value (Rcompare x y).
Proof.
  intros unordered. clear sum_bound. destruct Hf as (Ff & <- & _), Hg as (Fg & <- & _).
  now apply dcmp_real.
Qed.

End Operations.

Lemma represents_abs : forall f x e, represents f x e -> represents (Babs f) (Rabs x) e.
Proof.
  intros f x e (Hfinite & <- & Hx). unfold represents.
  now rewrite is_finite_Babs, B2R_Babs, Rabs_Rabsolu.
Qed.

Lemma represents_rint : forall f x e, represents f x e ->
  represents (drint f) (IZR (ZnearestE x)) (S e).
Proof.
  intros f x e (Hfinite & <- & Hx). destruct (drint_real f Hfinite) as [Frint Hrint].
  repeat split; [exact Frint | exact Hrint |].
  pose proof (Znearest_half (fun z => negb (Z.even z)) (B2R f)) as Hnear.
  pose proof (pow_R1_Rle 2 e ltac:(lra)) as Hone. cbn [pow]. split_Rabs; lra.
Qed.

Lemma truncate_represents : forall f k e,
  represents f (IZR k) e -> bounded (2 ^ 62) k -> truncate (2 ^ 63) f = k.
Proof.
  unfold bounded. intros f k e (Hfinite & Hvalue & _) Hk.
  apply truncate_integer; (assumption || lia).
Qed.

(** [roundedDot] ends by joining two halves, each of which is a double. *)
Lemma represents_halves : forall high low two32,
  bounded (2 ^ 53 - 1) high -> bounded (2 ^ 53 - 1) low -> represents two32 (2 ^ 32) 32 ->
  represents (dadd (dmul (nearest_double high 0) two32) (nearest_double low 0))
    (rnd (IZR (high * 2 ^ 32 + low))) 96.
Proof.
  intros high low two32 Hhigh Hlow Htwo32.
  assert (Hexact : forall z, bounded (2 ^ 53 - 1) z -> represents (nearest_double z 0) (IZR z) 63).
  { intros z Hz. pose proof (rnd_exact z 0 Hz ltac:(lia)) as Hsame. rewrite Rmult_1_r in Hsame.
    rewrite <- Hsame. apply represents_long. bound. }
  rewrite plus_IZR, mult_IZR. change (IZR (2 ^ 32)) with (bpow radix2 32).
  rewrite <- (rnd_exact high 32) by (assumption || lia).
  change (bpow radix2 32) with (bpow radix2 (Z.of_nat 32)). rewrite <- power_bpow.
  apply (represents_add _ _ _ _ 95 63); auto. now apply (represents_mul _ _ _ _ 63 32); auto.
Qed.

(** Finds what a floating-point expression represents, from hypotheses on its leaves. *)
Ltac represent :=
  lazymatch goal with
  | H : represents ?f _ _ |- represents ?f _ _ => exact H
  | |- represents (dadd _ _) _ _ => eapply represents_add; [represent | represent | reflexivity]
  | |- represents (dsub _ _) _ _ => eapply represents_sub; [represent | represent | reflexivity]
  | |- represents (dmul _ _) _ _ => eapply represents_mul; [represent | represent | reflexivity]
  | |- represents (ddiv _ _) _ _ =>
    eapply represents_div; [represent | represent | first [assumption | now apply rnd_nonzero]
                           | reflexivity]
  | |- represents (Babs _) _ _ => eapply represents_abs; represent
  | |- represents (drint _) _ _ => eapply represents_rint; represent
  | |- represents (nearest_double _ 0) _ _ => apply represents_long; bound
  end.

(** Proves what a constant represents. *)
Ltac constant :=
  apply represents_constant; [bound | lia | numerals; lra | apply Rabs_le; lra | reflexivity].
