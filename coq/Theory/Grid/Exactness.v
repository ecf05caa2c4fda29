(** Integers below 2^53, on which doubles make no error, and the guards that establish this. *)
From Coq Require Import ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Values Grid.Geometry Grid.Bounds Grid.Longs Grid.Floats.
Open Scope Z_scope.

Definition exactly (f : double) (z : Z) : Prop := represents f (IZR z) 53.

Lemma rnd_small : forall z, Z.abs z < 2 ^ 53 -> rnd (IZR z) = IZR z.
Proof.
  intros z Hz. rewrite <- (Rmult_1_r (IZR z)). apply (rnd_exact z 0); unfold bounded; lia.
Qed.

Lemma exactly_rnd : forall f z, exactly f z -> rnd (IZR z) = IZR z.
Proof.
  intros f z (_ & <- & _). apply round_generic; [typeclasses eauto |].
  apply (generic_format_B2R 53 1024).
Qed.

Lemma exactly_small : forall f z e,
  represents f (rnd (IZR z)) e -> Z.abs z < 2 ^ 53 -> exactly f z.
Proof.
  intros f z e (Hfinite & Hvalue & _) Hz. rewrite rnd_small in Hvalue by exact Hz.
  repeat split; try assumption. apply bounded_IZR. unfold bounded. cbn [Z.of_nat]. lia.
Qed.

Section Operations.
Variables (f g : double) (a b : Z).
Hypotheses (Hf : represents f (IZR a) 53) (Hg : represents g (IZR b) 53).

Lemma exactly_add : Z.abs (a + b) < 2 ^ 53 -> exactly (dadd f g) (a + b).
Proof. eapply exactly_small. rewrite plus_IZR. represent. Qed.

Lemma exactly_sub : Z.abs (a - b) < 2 ^ 53 -> exactly (dsub f g) (a - b).
Proof. eapply exactly_small. rewrite minus_IZR. represent. Qed.

Lemma exactly_mul : Z.abs (a * b) < 2 ^ 53 -> exactly (dmul f g) (a * b).
Proof. eapply exactly_small. rewrite mult_IZR. represent. Qed.

End Operations.

Lemma exactly_difference : forall a b, bounded (2 ^ 31) a -> bounded (2 ^ 31) b ->
  represents (dsub (nearest_double b 0) (nearest_double a 0)) (IZR (b - a)) 53.
Proof.
  intros a b Ha Hb. apply exactly_sub; try (eapply exactly_small; [represent |]);
    unfold bounded in *; lia.
Qed.

Lemma exactly_cross : forall fa fb fc fd a b c d,
  exactly fa a -> exactly fb b -> exactly fc c -> exactly fd d ->
  Z.abs a * Z.abs d + Z.abs b * Z.abs c < 2 ^ 53 ->
  exactly (dsub (dmul fa fd) (dmul fb fc)) (cross a b c d).
Proof.
  intros fa fb fc fd a b c d Ha Hb Hc Hd. rewrite <- !Z.abs_mul. intros Hsmall.
  apply exactly_sub; try apply exactly_mul; assumption || lia.
Qed.

Lemma cross_below_squares : forall a b c d,
  2 * (Z.abs a * Z.abs d + Z.abs b * Z.abs c) <= a * a + b * b + c * c + d * d.
Proof.
  intros a b c d. rewrite <- (Z.abs_square a), <- (Z.abs_square b), <- (Z.abs_square c),
    <- (Z.abs_square d).
  pose proof (Z.square_nonneg (Z.abs a - Z.abs d)) as Had.
  pose proof (Z.square_nonneg (Z.abs b - Z.abs c)) as Hbc. lia.
Qed.

(** [x] is computed from natural numbers, and reaches its exact value [z] or 2^53. *)
Definition reaches (x : R) (z : Z) : Prop := 0 <= z /\ (IZR (Z.min z (2 ^ 53)) <= x)%R.

Lemma reaches_abs : forall z, reaches (Rabs (IZR z)) (Z.abs z).
Proof. intros z. rewrite <- abs_IZR. split; [| apply IZR_le]; lia. Qed.

Lemma reaches_square : forall z, reaches (IZR z * IZR z) (z * z).
Proof. intros z. rewrite <- mult_IZR. split; [| apply IZR_le]; nia. Qed.

Lemma reaches_rnd : forall x z, reaches x z -> reaches (rnd x) z.
Proof.
  intros x z [Hz Hx%rnd_le]. split; [exact Hz |].
  destruct (Z.min_spec z (2 ^ 53)) as [[Hless Hmin] | [_ Hmin]]; rewrite Hmin in *.
  - now rewrite rnd_small in Hx by lia.
  - rewrite round_generic in Hx; [exact Hx | typeclasses eauto |].
    now apply (generic_format_FLT_bpow radix2 (-1074) 53 53).
Qed.

Lemma reaches_add : forall x y a b, reaches x a -> reaches y b -> reaches (x + y) (a + b).
Proof.
  intros x y a b [Ha Hx] [Hb Hy]. split; [lia |].
  apply Rle_trans with (2 := Rplus_le_compat _ _ _ _ Hx Hy). rewrite <- plus_IZR. apply IZR_le. lia.
Qed.

Lemma reaches_mul : forall x y a b, reaches x a -> reaches y b -> reaches (x * y) (a * b).
Proof.
  intros x y a b [Ha Hx] [Hb Hy]. split; [nia |].
  apply Rle_trans with (IZR (Z.min a (2 ^ 53) * Z.min b (2 ^ 53))).
  - apply IZR_le. destruct (Z.eq_dec a 0) as [-> | Ha1], (Z.eq_dec b 0) as [-> | Hb1]; lia.
  - rewrite mult_IZR. apply Rmult_le_compat; try assumption; apply IZR_le; lia.
Qed.

Lemma reaches_below : forall x z, reaches x z -> (x < 2 ^ 53)%R -> z < 2 ^ 53.
Proof.
  intros x z [_ Hx] Hguard. enough (Z.min z (2 ^ 53) < 9007199254740992) by lia. apply lt_IZR. lra.
Qed.

(** Turns a passed guard [H] into a bound on the exact value of what it computes. *)
Ltac exact_guard H :=
  eapply reaches_below in H;
  [| repeat lazymatch goal with
     | |- reaches (rnd _) _ => apply reaches_rnd
     | |- reaches (Rabs _) _ => apply reaches_abs
     | |- reaches (IZR _ * _) _ => apply reaches_square
     | |- reaches (_ + _) _ => eapply reaches_add
     | |- reaches (_ * _) _ => eapply reaches_mul
     end].

(** Between 2^52 and 2^53 the doubles are the integers, and their bits count up with them. *)
Lemma raw_bits_shifted : forall f x e, represents f x e -> (2 ^ 52 <= x < 2 ^ 53)%R ->
  exists z, x = IZR z /\ raw_bits f = Long (1074 * 2 ^ 52 + z).
Proof.
  intros f x e (Hfinite & <- & _) Hrange.
  destruct f as [s | s | | s m k Hbounded]; try discriminate; cbn [B2R] in Hrange; [lra |].
  destruct s.
  - assert (Hnegative : (F2R (Float radix2 (Z.neg m) k) < 0)%R) by now apply F2R_lt_0.
    cbn [cond_Zopp Z.opp] in Hrange. lra.
  - assert (k = 0) as ->.
    { pose proof (canonical_bounded 53 1024 false m k Hbounded) as Hcanonical.
      unfold canonical, cexp in Hcanonical. rewrite (mag_unique_pos _ _ 53) in Hcanonical.
      - exact Hcanonical.
      - change 53 with (Z.of_nat 53). change (Z.of_nat 53 - 1) with (Z.of_nat 52).
        now rewrite <- !power_bpow. }
    exists (Z.pos m). split; [apply Rmult_1_r | reflexivity].
Qed.
