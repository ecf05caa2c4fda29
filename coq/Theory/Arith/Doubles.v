(** From operations on doubles to real numbers. NaN and infinity propagate, so a finite result
    shows that the operands were finite and that nothing overflowed. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Trusted.Jvm.Values Trusted.Statements Arith.Rounding.
Local Open Scope R_scope.

Lemma rnd_real (d : double) : rnd (real d) = real d.
Proof. apply round_generic; [typeclasses eauto | apply (generic_format_B2R 53 1024)]. Qed.

Lemma overflow_not_finite (d : double) s : B2SF d = binary_overflow 53 1024 mode_NE s -> ~ finite d.
Proof. now destruct d. Qed.

Lemma overflow_sign (d : double) s : B2SF d = binary_overflow 53 1024 mode_NE s -> Bsign d = s.
Proof. destruct d; cbn; congruence. Qed.

Inductive operator := Plus | Minus | Times.

Definition on_reals (o : operator) := match o with Plus => Rplus | Minus => Rminus | Times =>
  Rmult end.
Definition on_doubles (o : operator) := match o with Plus => dadd | Minus => dsub | Times =>
  dmul end.

Lemma operation_cases o a b : finite a -> finite b ->
  let x := rnd (on_reals o (real a) (real b)) in
  if Rlt_bool (Rabs x) (pow2 1024)
  then finite (on_doubles o a b) /\ real (on_doubles o a b) = x
  else ~ finite (on_doubles o a b).
Proof.
  intros Ha Hb. destruct o; cbn [on_reals on_doubles].
  1: generalize (Bplus_correct 53 1024 _ _ mode_NE a b Ha Hb).
  2: generalize (Bminus_correct 53 1024 _ _ mode_NE a b Ha Hb).
  3: generalize (Bmult_correct 53 1024 _ _ mode_NE a b); rewrite Ha, Hb.
  all: change (round radix2 _ (round_mode _)) with rnd; unfold real; destruct (Rlt_bool _ _).
  all: intros Hcorrect; try (now split; apply Hcorrect); eapply overflow_not_finite, Hcorrect.
Qed.

Lemma operation_finite o a b : finite (on_doubles o a b) ->
  finite a /\ finite b /\ real (on_doubles o a b) = rnd (on_reals o (real a) (real b)).
Proof.
  intros Hresult.
  assert (finite a /\ finite b) as [Ha Hb].
  { destruct a as [|[]| |], b as [|[]| |]; try now split. all: now destruct o. }
  generalize (operation_cases o a b Ha Hb). cbv zeta. destruct (Rlt_bool _ _); tauto.
Qed.

(** [d] is [x] rounded, unless that overflows. *)
Definition rounds_from (x : R) (d : double) :=
  Rabs (rnd x) < pow2 1024 -> finite d /\ real d = rnd x.

Lemma operation_rounds o a b : finite a -> finite b ->
  rounds_from (on_reals o (real a) (real b)) (on_doubles o a b).
Proof.
  intros Ha Hb Hrange. generalize (operation_cases o a b Ha Hb). cbv zeta.
  now rewrite Rlt_bool_true.
Qed.

Lemma operation_in_range o a b : finite a -> finite b ->
  Rabs (rnd (on_reals o (real a) (real b))) < pow2 1024 -> finite (on_doubles o a b).
Proof. intros Ha Hb Hrange. now apply operation_rounds. Qed.

Lemma ddiv_rounds a b : finite a -> real b <> 0 -> rounds_from (real a / real b) (ddiv a b).
Proof.
  intros Ha Hb Hrange. generalize (Bdiv_correct 53 1024 _ _ mode_NE a b Hb).
  rewrite Rlt_bool_true, Ha by exact Hrange. now intros (Hreal & Hfinite & _).
Qed.

Lemma nearest_double_rounds m e : rounds_from (dyadic m e) (nearest_double m e).
Proof.
  intros Hrange. generalize (binary_normalize_correct 53 1024 _ _ mode_NE m e false). cbv zeta.
  rewrite Rlt_bool_true by exact Hrange. now intros (Hreal & Hfinite & _).
Qed.

Lemma drint_real a : finite a -> finite (drint a) /\ real (drint a) = IZR (ZnearestE (real a)).
Proof.
  intros Ha. unfold finite, real, drint.
  destruct (Bnearbyint_correct 53 1024 _ mode_NE a) as (-> & -> & _). now rewrite round_FIX_IZR.
Qed.

Lemma truncate_integer a k : finite a -> real a = IZR k -> (Z.abs k < 2 ^ 63)%Z ->
  truncate (2 ^ 63) a = k.
Proof.
  unfold finite, real. intros Ha Hvalue Hk.
  assert (Htrunc : Btrunc a = k).
  { apply eq_IZR. now rewrite Btrunc_correct, round_FIX_IZR, Hvalue, Ztrunc_IZR. }
  unfold truncate. rewrite Htrunc. destruct a; try discriminate; lia.
Qed.

Lemma dadd_finite a b : finite (dadd a b) ->
  finite a /\ finite b /\ real (dadd a b) = rnd (real a + real b).
Proof. exact (operation_finite Plus a b). Qed.

Lemma dmul_finite a b : finite (dmul a b) ->
  finite a /\ finite b /\ real (dmul a b) = rnd (real a * real b).
Proof. exact (operation_finite Times a b). Qed.

Lemma dsqrt_real a : real (dsqrt a) = rnd (sqrt (real a)).
Proof. apply (Bsqrt_correct 53 1024 _ _ mode_NE a). Qed.

Lemma dsqrt_finite a : finite (dsqrt a) -> finite a.
Proof. now destruct a as [|[]| |]. Qed.

Lemma abs_real (a : double) : real (Babs a) = Rabs (real a).
Proof. apply B2R_Babs. Qed.

Lemma abs_finite (a : double) : finite (Babs a) <-> finite a.
Proof. now destruct a. Qed.

Definition representable (m e : Z) : bool :=
  (Z.abs m <? 2 ^ 53)%Z && (-1074 <=? e)%Z && dyadic_leb (Z.abs m) e (2 ^ 53 - 1) 971.

Lemma nearest_double_exact m e : representable m e = true ->
  finite (nearest_double m e) /\ real (nearest_double m e) = dyadic m e /\
  Bsign (nearest_double m e) = (m <? 0)%Z.
Proof.
  intros [[Hm%Z.ltb_lt He%Z.leb_le]%andb_prop Hrange%dyadic_leb_correct]%andb_prop.
  generalize (binary_normalize_correct 53 1024 _ _ mode_NE m e false). cbv zeta.
  change (round radix2 _ _ _) with (rnd (dyadic m e)). rewrite rnd_dyadic by assumption.
  rewrite Rlt_bool_true.
  - intros (Hreal & Hfinite & Hsign). repeat split; try assumption.
    etransitivity; [exact Hsign|]. rewrite <- (F2R_0 radix2 e), Rcompare_F2R. now destruct m.
  - change (dyadic m e) with (F2R (Float radix2 m e)). rewrite <- F2R_Zabs.
    eapply Rle_lt_trans; [exact Hrange|]. eapply Rle_lt_trans; [apply Rle_abs|].
    now apply (F2R_lt_bpow radix2 (Float radix2 (2 ^ 53 - 1) 971)).
Qed.

Lemma nearest_double_int z : (Z.abs z < 2 ^ 53)%Z ->
  finite (nearest_double z 0) /\ real (nearest_double z 0) = IZR z.
Proof.
  intros Hz. destruct (nearest_double_exact z 0) as (Hfinite & Hreal & _).
  - unfold representable, dyadic_leb. change (Z.min 0 971) with 0%Z.
    rewrite !andb_true_iff, Z.ltb_lt, !Z.leb_le. lia.
  - split; [exact Hfinite|]. rewrite Hreal. apply Rmult_1_r.
Qed.

Lemma power_of_two e : (-1074 <= e <= 1023)%Z ->
  finite (nearest_double 1 e) /\ real (nearest_double 1 e) = pow2 e /\
  Bsign (nearest_double 1 e) = false.
Proof.
  intros He. rewrite <- dyadic_1. apply nearest_double_exact.
  unfold representable, dyadic_leb. rewrite !andb_true_iff, !Z.leb_le. repeat split; try lia.
  assert (2 ^ (e - Z.min e 971) <= 2 ^ 52)%Z by (apply Z.pow_le_mono_r; lia).
  assert (0 < 2 ^ (971 - Z.min e 971))%Z by (apply Z.pow_pos_nonneg; lia). lia.
Qed.

(** Comparisons. *)

Lemma dcmp_real unordered a b : finite a -> finite b ->
  dcmp unordered a b = comparison_value (Rcompare (real a) (real b)).
Proof. intros Ha Hb. unfold dcmp. now rewrite Bcompare_correct. Qed.

Lemma less_real a b : finite a -> finite b -> less a b = Rlt_bool (real a) (real b).
Proof. intros Ha Hb. unfold less. now rewrite Bcompare_correct. Qed.

Lemma less_true a b : finite a -> finite b -> less a b = true <-> real a < real b.
Proof.
  intros Ha Hb. rewrite less_real by assumption.
  destruct (Rlt_bool_spec (real a) (real b)); split; (easy || lra).
Qed.

Lemma equal_real a b : finite a -> finite b -> equal a b = true -> real a = real b.
Proof.
  intros Ha Hb. unfold equal. rewrite Bcompare_correct by assumption.
  now destruct (Rcompare_spec (B2R a) (B2R b)).
Qed.

(** Doubles with a clear sign bit. Unlike a bound on the real value, this survives an overflow. *)
Definition unsigned (d : double) := Bsign d = false.

Lemma unsigned_real d : unsigned d -> 0 <= real d.
Proof.
  destruct d; cbn; try lra. unfold unsigned; cbn. intros ->. now apply F2R_ge_0.
Qed.

Lemma unsigned_abs (a : double) : unsigned (Babs a).
Proof. now destruct a. Qed.

Lemma unsigned_add a b : unsigned a -> unsigned b -> unsigned (dadd a b).
Proof.
  intros Ha Hb. destruct (is_finite a && is_finite b) eqn:Hfinite.
  - apply andb_prop in Hfinite as [Fa Fb].
    generalize (Bplus_correct 53 1024 _ _ mode_NE a b Fa Fb). rewrite Ha, Hb.
    apply unsigned_real in Ha, Hb. unfold real in *. destruct (Rlt_bool _ _).
    + intros (_ & _ & Hsign). destruct (Rcompare_spec (B2R a + B2R b) 0); (lra || exact Hsign).
    + intros [Hoverflow _]. exact (overflow_sign _ _ Hoverflow).
  - destruct a, b; try discriminate; unfold unsigned in *; cbn in Ha, Hb; now subst.
Qed.

Lemma unsigned_mul a b : Bsign a = Bsign b -> unsigned (dmul a b).
Proof.
  intros Hsigns. generalize (Bmult_correct 53 1024 _ _ mode_NE a b).
  rewrite Hsigns, xorb_nilpotent. fold (dmul a b). destruct (Rlt_bool _ _).
  - intros (_ & _ & Hsign). destruct (dmul a b); (reflexivity || now apply Hsign).
  - apply overflow_sign.
Qed.

Lemma unsigned_sqrt a : unsigned a -> unsigned (dsqrt a).
Proof.
  intros Ha. destruct (Bsqrt_correct 53 1024 _ _ mode_NE a) as (_ & _ & Hsign).
  rewrite Ha in Hsign. fold (dsqrt a) in Hsign.
  destruct (dsqrt a); (reflexivity || now apply Hsign).
Qed.

Lemma less_finite a b : unsigned a -> less a b = true -> finite a.
Proof. destruct a as [|[]| |]; try easy. now destruct b as [|[]| |]. Qed.

Lemma at_most_finite a b : unsigned a -> finite b -> at_most a b = true ->
  finite a /\ real a <= real b.
Proof.
  intros Ha Hb Hle.
  assert (Fa : finite a) by (destruct a as [|[]| |]; try easy; now destruct b).
  split; [exact Fa|]. apply orb_prop in Hle as [Hlt|Heq].
  - left. now apply less_true.
  - right. now apply equal_real.
Qed.

(** [a] is finite and at most [b], provided that [b] is finite. *)
Definition below (a b : double) := finite b -> finite a /\ real a <= real b.

Lemma below_trans a b c : below a b -> below b c -> below a c.
Proof. intros Hab Hbc [[Fa Hle]%Hab Hle']%Hbc. split; [exact Fa | lra]. Qed.

Lemma below_add_left a b : unsigned b -> below a (dadd a b).
Proof.
  intros Hb%unsigned_real (Fa & _ & ->)%dadd_finite. split; [exact Fa|].
  rewrite <- (rnd_real a) at 1. apply rnd_le. lra.
Qed.

Lemma below_add_right a b : unsigned a -> below b (dadd a b).
Proof.
  intros Ha%unsigned_real (_ & Fb & ->)%dadd_finite. split; [exact Fb|].
  rewrite <- (rnd_real b) at 1. apply rnd_le. lra.
Qed.

(** Signs. *)

Lemma sign_cases x : (x < 0 /\ sign x = (-1)%Z) \/ (x = 0 /\ sign x = 0%Z) \/ (0 < x /\
  sign x = 1%Z).
Proof. unfold sign. destruct (Rcompare_spec x 0); tauto. Qed.

Lemma sign_of_close x y : Rabs (x - y) < Rabs x -> sign x = sign y.
Proof.
  unfold Rabs. destruct (Rcase_abs (x - y)), (Rcase_abs x);
    destruct (sign_cases x) as [[? ->]|[[? ->]|[? ->]]], (sign_cases y) as [[? ->]|[[? ->]|[? ->]]];
    (reflexivity || lra).
Qed.

Lemma sign_dyadic z e : sign (dyadic z e) = Z.sgn z.
Proof.
  unfold sign. change (dyadic z e) with (F2R (Float radix2 z e)).
  rewrite <- (F2R_0 radix2 e), Rcompare_F2R. now destruct z.
Qed.
