(** Rounding up, from the nearest double and the sign of its error. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Interval.Ranks.
Local Open Scope R_scope.

(** No finite double lies from [X] up to below [U]. *)
Definition up (X U : extended) : Prop :=
  X ≤ U /\ forall f, finite f -> X ≤ Fin (real f) -> U ≤ Fin (real f).
Definition down X L := up (eopp X) (eopp L).

Definition rounds_up (X : extended) (d : double) := exists U, d ≈ U /\ up X U.

Lemma up_refl X : up X X.
Proof. split; [apply ele_refl | easy]. Qed.

Lemma up_max X Y U V : up X U -> up Y V -> up (emax X Y) (emax U V).
Proof.
  intros [Hxu Hu] [Hyv Hv]. split.
  - destruct (proj1 (emax_le U V _) (ele_refl _)). apply emax_le. eauto using ele_trans.
  - intros f Hf [Hx Hy]%emax_le. apply emax_le. auto.
Qed.

Lemma rounds_up_exact X d : d ≈ X -> rounds_up X d.
Proof. exists X. auto using up_refl. Qed.

(** [d] is the double nearest to [x], also when that is infinite. *)
Definition rounded (x : R) (d : double) : Prop :=
  (if Bsign d then x <= 0 else 0 <= x) /\
  (d ≈ Fin (rnd x) \/ d = B754_infinity (Bsign d) /\ pow2 1024 <= Rabs (rnd x)).

(** The form of Flocq's theorems. *)
Lemma rounded_intro x (d : double) (s : bool) : (if s then x <= 0 else 0 <= x) ->
  (if Rlt_bool (Rabs (rnd x)) (pow2 1024)
   then real d = rnd x /\ finite d /\ (is_nan d = false -> Bsign d = s)
   else B2SF d = binary_overflow 53 1024 mode_NE s) -> rounded x d.
Proof.
  intros Hs. unfold rounded. destruct (Rlt_bool_spec (Rabs (rnd x)) (pow2 1024)) as [|Hlarge].
  - intros (Hreal & Hd & ->); [split; [exact Hs | now left] | now destruct d].
  - destruct d; try discriminate. intros [= ->]. auto.
Qed.

Lemma rounded_sum a b : finite a -> finite b -> rounded (real a + real b) (dadd a b).
Proof.
  intros Ha Hb. generalize (Bplus_correct 53 1024 _ _ mode_NE a b Ha Hb).
  generalize (sign_bit _ _ (denotes_finite a Ha)) (sign_bit _ _ (denotes_finite b Hb)).
  change (round radix2 _ (round_mode _)) with rnd. fold (real a) (real b) (dadd a b).
  intros Hleft Hright Hcorrect. apply (rounded_intro _ _ (Bsign (dadd a b))).
  - destruct (Rlt_bool _ _).
    + destruct Hcorrect as (_ & _ & ->).
      destruct (Rcompare_spec (real a + real b) 0); [|destruct (_ && _)|]; lra.
    + destruct Hcorrect as [->%overflow_sign Hsame]. rewrite Hsame in *.
      destruct (Bsign b); reduce; lra.
  - destruct (Rlt_bool _ _); [easy|]. now rewrite (overflow_sign _ _ (proj1 Hcorrect)).
Qed.

Lemma rounded_product a b : finite a -> finite b -> rounded (real a * real b) (dmul a b).
Proof.
  intros Ha Hb. apply (rounded_intro _ _ (xorb (Bsign a) (Bsign b))).
  - generalize (sign_bit _ _ (denotes_finite a Ha)) (sign_bit _ _ (denotes_finite b Hb)).
    destruct (Bsign a), (Bsign b); cbn; nra.
  - generalize (Bmult_correct 53 1024 _ _ mode_NE a b). now rewrite Ha, Hb.
Qed.

Lemma rounded_quotient a b : finite a -> finite b -> 0 < real b ->
  rounded (real a / real b) (ddiv a b).
Proof.
  intros Ha Hb Hpositive. apply (rounded_intro _ _ (xorb (Bsign a) (Bsign b))).
  - generalize (sign_bit _ _ (denotes_finite a Ha)) (sign_bit _ _ (denotes_finite b Hb)).
    assert (Hinverse := Rinv_0_lt_compat _ Hpositive). destruct (Bsign a), (Bsign b); cbn; nra.
  - generalize (Bdiv_correct 53 1024 _ _ mode_NE a b (Rgt_not_eq _ _ Hpositive)). now rewrite Ha.
Qed.

Lemma rounded_root a : finite a -> 0 <= real a ->
  rounded (sqrt (real a)) (dsqrt a) /\ finite (dsqrt a).
Proof.
  intros Ha Hpositive. destruct (Bsqrt_correct 53 1024 _ _ mode_NE a) as (Hreal & Hfinite & Hsign).
  fold (dsqrt a) in *. assert (Hroot : finite (dsqrt a)).
  { unfold finite. rewrite Hfinite. destruct a as [| | |[] m e]; try easy.
    now apply ge_0_F2R in Hpositive. }
  split; [split; [|now left] | exact Hroot]. rewrite Hsign by now destruct (dsqrt a).
  generalize (sign_bit _ _ (denotes_finite a Ha)). destruct (Bsign a); [|auto using sqrt_pos].
  intros Hnegative. right. now apply sqrt_neg_0.
Qed.

Lemma rounded_opp x d : rounded x d -> rounded (- x) (Bopp d).
Proof.
  intros [Hsign Hvalue]. unfold rounded. rewrite round_NE_opp, Rabs_Ropp.
  rewrite Bsign_Bopp by (destruct d; try easy; now destruct Hvalue as [[]|[]]).
  split; [destruct (Bsign d); cbn; lra|].
  destruct Hvalue as [Hd%denotes_opp|[Hd Hlarge]]; [now left | right]. now rewrite Hd.
Qed.

Lemma rounded_finite x d : rounded x d -> finite d -> real d = rnd x.
Proof. intros [_ [[_ Hreal]|[Hd _]]]; [easy | now rewrite Hd]. Qed.

Lemma rounded_faithful x d : rounded x d -> exists D, d ≈ D /\ forall f : double,
  (x <= real f -> D ≤ Fin (real f)) /\ (real f <= x -> Fin (real f) ≤ D).
Proof.
  intros [Hsign [Hd|[Hd Hlarge]]].
  - exists (Fin (rnd x)). split; [exact Hd|].
    intros f. split; intros Hle%rnd_le; now rewrite rnd_real in Hle.
  - exists (eflip (Bsign d) Top). split; [now destruct (Bsign d)|]. intros f.
    assert (Hf := abs_B2R_lt_emax 53 1024 f). apply Rabs_lt_inv in Hf. fold (real f) in Hf.
    destruct (Bsign d); apply rnd_le in Hsign; rewrite rnd_0 in Hsign;
      [rewrite Rabs_left1 in Hlarge by exact Hsign | rewrite Rabs_pos_eq in Hlarge by exact Hsign];
      split; try easy; intros Hle%rnd_le; rewrite rnd_real in Hle; reduce; lra.
Qed.

Lemma stepped_rounds_up x d D step : rounded x d -> d ≈ D -> (step = false <-> Fin x ≤ D) ->
  rounds_up (Fin x) (stepped d step).
Proof.
  intros Hrounded Hd Hstep. destruct (rounded_faithful x d Hrounded) as (D' & Hd' & Hfaithful).
  replace D' with D in * by (destruct (dcmp_compared 0 d d D D' Hd Hd'), D, D';
    cbn [denotes] in *; subst; try easy; f_equal; lra).
  destruct step.
  - assert (Hbelow : ~ Fin x ≤ D) by now rewrite <- Hstep.
    destruct (stepped_true d D Hd) as (Next & Hnext & Habove & Hleast).
    { intros ->. now apply Hbelow. }
    { intros Hnegative ->. destruct Hrounded as [Hsign _]. now rewrite Hnegative in Hsign. }
    exists Next. split; [exact Hnext|]. split.
    + destruct Next as [n| |]; [|easy | now destruct Habove].
      destruct Hnext as [_ <-]. apply ele_total. intros Hle. now apply Habove, Hfaithful.
    + intros f Hf Hle. apply (Hleast f); [now split|]. eauto using ele_trans.
  - exists D. split; [now apply stepped_false|]. split; [tauto|]. intros f _. apply Hfaithful.
Qed.

(** Directed.roundUp. *)
Definition round_up (d : double) (excess : Z) :=
  stepped d (if Bsign d then excess <? 0 else 0 <? excess)%Z.

Definition corrects (X : extended) (d : double) (excess : Z) : Prop :=
  is_nan d = false /\ (Z.abs excess < 2 ^ 63)%Z /\ rounds_up X (round_up d excess).

Lemma corrects_exact X d : d ≈ X -> corrects X d 0.
Proof.
  intros Hd. split; [now apply (denotes_number d X)|]. split; [easy|].
  apply rounds_up_exact. unfold round_up. destruct (Bsign d); now apply stepped_false.
Qed.

Lemma corrects_overflow x d : rounded x d -> is_finite d = false -> corrects (Fin x) d (-1).
Proof.
  intros Hrounded Hinfinite.
  destruct (proj2 Hrounded) as [[Hd _]|[Hd _]]; [unfold finite in Hd; congruence|].
  split; [now rewrite Hd|]. split; [easy|].
  apply (stepped_rounds_up x d (eflip (Bsign d) Top)); [exact Hrounded | now destruct (Bsign d) ..].
Qed.

(** A long with the sign of [x]. *)
Definition signals (excess : Z) (x : R) : Prop :=
  (Z.abs excess < 2 ^ 63)%Z /\ Z.sgn excess = sign x.

Lemma corrects_finite x d excess : rounded x d -> finite d ->
  signals excess (Rabs x - Rabs (real d)) -> corrects (Fin x) d excess.
Proof.
  intros Hrounded Hd [Hrange Hexcess]. split; [now destruct d|]. split; [exact Hrange|].
  apply (stepped_rounds_up x d (Fin (real d))); [exact Hrounded | now split|].
  generalize (proj1 Hrounded) (sign_bit _ _ (denotes_finite d Hd)).
  destruct (Bsign d); reduce; intros Hx Hreal; rewrite Z.ltb_ge;
    [rewrite !Rabs_left1 in Hexcess by assumption | rewrite !Rabs_pos_eq in Hexcess by assumption];
    match type of Hexcess with _ = sign ?e => destruct (sign_cases e) as [[]|[[]|[]]] end;
    split; intros; (lra || lia || (exfalso; lia)).
Qed.
