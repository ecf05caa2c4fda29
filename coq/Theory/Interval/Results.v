(** The bounds that each case of each operation of Interval computes are tight. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Interval.Tightest.
Local Open Scope R_scope.

(** Making intervals. *)

(** The test of Finite.require. *)
Lemma finite_test d :
  (dcmp 1 (Babs d) (nearest_double 9007199254740991 971) <=? 0)%Z = is_finite d.
Proof.
  destruct (nearest_double_exact 9007199254740991 971 eq_refl) as (Fmax & Hmax & _).
  generalize dependent (nearest_double 9007199254740991 971). intros greatest Fmax Hmax.
  destruct (is_finite d) eqn:Hd; [|now destruct d, greatest].
  rewrite (dcmp_real _ _ _ (proj2 (abs_finite d) Hd) Fmax), abs_real, Hmax.
  assert (Hle := abs_B2R_le_emax_minus_prec 53 1024 _ d). fold (real d) in Hle.
  replace (dyadic _ _) with (pow2 1024 - pow2 (1024 - 53)).
  - destruct (Rcompare_spec (Rabs (real d)) (pow2 1024 - pow2 (1024 - 53))); (easy || lra).
  - change (pow2 1024) with (pow2 (53 + 971)). rewrite bpow_plus. unfold dyadic.
    change (pow2 53) with 9007199254740992. change (1024 - 53)%Z with 971%Z. ring.
Qed.

Lemma has_number_iff i A B : lower i ≈ A -> upper i ≈ B ->
  (exists x, numbers i x) <-> A ≤ B /\ A <> Top /\ B <> Bottom.
Proof.
  intros Ha Hb. assert (Hsame := numbers_between i A B Ha Hb). split.
  - intros [x Hx%Hsame]. split; [apply between_le; now exists x|].
    split; now intros ->; destruct Hx.
  - intros (Hle & Htop & Hbottom). destruct (inhabits_between A B) as [x Hx%Hsame]; eauto.
Qed.

Lemma ordered_or_not l u : (exists L U, l ≈ L /\ u ≈ U) \/
  dcmp 1 l u = 1%Z /\ ~ exists x, numbers (Bounds l u) x.
Proof.
  destruct (is_nan l || is_nan u) eqn:Hnan.
  - right. split; [now destruct l as [|[]| |], u|].
    intros (x & (L & U & Hl%denotes_number & Hu%denotes_number)%numbers_denote).
    cbn [lower upper] in *. now rewrite Hl, Hu in Hnan.
  - apply orb_false_elim in Hnan as [[L Hl]%number_denotes [U Hu]%number_denotes]. eauto.
Qed.

Lemma hull_point d i : finite d -> hull (eq (real d)) i -> same (numbers i) (eq (real d)).
Proof.
  intros Hd%denotes_finite [Hencloses Hleast] x. split; [|apply Hencloses].
  assert (Hsame := numbers_between (Bounds d d) _ _ Hd Hd).
  intros Hx%(Hleast (Bounds d d)); [apply Hsame in Hx | intros y <-; apply Hsame]; by_cases.
Qed.

Lemma long_halves z : (- 2 ^ 63 <= z < 2 ^ 63)%Z ->
  nearest_double (z - z mod 2 ^ 32) 0 ≈ Fin (IZR (z - z mod 2 ^ 32)) /\
  nearest_double (z mod 2 ^ 32) 0 ≈ Fin (IZR (z mod 2 ^ 32)).
Proof.
  intros Hz. split; [|apply nearest_double_int; div_lia].
  generalize (nearest_double_rounds (z - z mod 2 ^ 32) 0). unfold rounds_from.
  replace (rnd _) with (IZR (z - z mod 2 ^ 32)).
  - intros Hexact. apply Hexact. rewrite <- abs_IZR, <- (IZR_Zpower radix2) by easy.
    apply IZR_lt, (Z.le_lt_trans _ (2 ^ 63)); [div_lia | reflexivity].
  - rewrite <- (Rmult_1_r (IZR _)). change (_ * 1) with (dyadic (z - z mod 2 ^ 32) 0).
    replace (z - _)%Z with (z / 2 ^ 32 * 2 ^ (32 - 0))%Z by (rewrite Z.sub_0_r; div_lia).
    rewrite <- dyadic_rescale, rnd_dyadic; (reflexivity || div_lia).
Qed.

Lemma unit_product s t : wrap64 (unit_of s * unit_of t) = unit_of (xorb s t).
Proof. now destruct s, t. Qed.

Section One.
Context {i : interval} {A B : extended} (Hi : bounded_by i A B).
Let Hsome := has_number _ _ _ Hi.
Let Hsame := has_numbers _ _ _ Hi.

Lemma proper_ends : A <> Top /\ B <> Bottom.
Proof. destruct Hsome as [x [Hlow Hhigh]]. split; intros Hend; now rewrite Hend in *. Qed.

Lemma has_nonzero : (exists x, nonzero (numbers i) x) <-> ~ (A = Fin 0 /\ B = Fin 0).
Proof.
  split; [intros (x & Hx%Hsame & Hnonzero) [Ha Hb]; rewrite Ha, Hb in Hx; reduce; lra|].
  intros Hwide. enough (exists x, between A B x /\ x <> 0) as (x & Hx%Hsame & Hnonzero)
    by now exists x.
  generalize Hsome. clear - Hwide. intros [x Hx]. destruct (Req_dec x 0) as [->|]; [|eauto].
  destruct A as [a| |]; [|now destruct Hx | exists (-1); by_cases].
  destruct (Req_dec a 0) as [->|]; [|exists a; by_cases].
  destruct B as [b| |]; [exists b | exists 1; by_cases | now destruct Hx].
  split; [by_cases | intros ->; tauto].
Qed.

Lemma has_nonnegative : (exists x, nonnegative (numbers i) x) <-> Fin 0 ≤ B.
Proof.
  split; [intros (x & [_ Hx]%Hsame & Hsign); now apply (ele_trans _ (Fin x))|].
  intros Hb. destruct Hsome as [x Hx]. exists (Rmax x 0). split; [apply Hsame | apply Rmax_r].
  clear - Hx Hb. by_cases.
Qed.

Lemma tight_negation : tight (image Ropp (numbers i)) (eopp B) (eopp A).
Proof.
  apply (tight_same _ _ _ _ (tight_opp _ _ _ (tight_exact _ _ _ (spans_interval A B Hsome)))).
  intros z. unfold negated. split.
  - intros Hz%Hsame. exists (- z). split; [exact Hz | lra].
  - intros (x & Hx%Hsame & ->). now rewrite Ropp_involutive.
Qed.

Let all_magnitudes : same (between (emax (least_magnitude A B) (Fin 0)) (greatest_magnitude A B))
  (image Rabs (numbers i)).
Proof. intros z. rewrite (image_same _ _ _ Hsame z). now apply magnitudes. Qed.

Let some_magnitude : inhabits (image Rabs (numbers i)).
Proof. destruct Hsome as [x Hx%Hsame]. now exists (Rabs x), x. Qed.

Lemma tight_magnitudes Near : emax (least_magnitude A B) (Fin 0) = Near ->
  tight (image Rabs (numbers i)) Near (greatest_magnitude A B).
Proof. intros <-. now apply tight_between. Qed.

Lemma tight_squares Near L U : emax (least_magnitude A B) (Fin 0) = Near ->
  down (emul Near Near) L -> up (emul (greatest_magnitude A B) (greatest_magnitude A B)) U ->
  tight (image (fun x => x * x) (numbers i)) L U.
Proof.
  intros <-. apply tight_intro. eapply spans_same; [|apply spans_square].
  - intros z. rewrite (image_same _ _ _ all_magnitudes z). split.
    + intros (_y & (x & Hx & ->) & ->). exists x. now rewrite <- Rsqr_abs.
    + intros (x & Hx & ->). exists (Rabs x). split; [now exists x | apply Rsqr_abs].
  - destruct some_magnitude as [x Hx%all_magnitudes]. now exists x.
  - generalize (least_magnitude A B). clear. intros X. by_cases.
Qed.

Lemma tight_roots L U : Fin 0 ≤ B -> down (esqrt (emax A (Fin 0))) L -> up (esqrt B) U ->
  tight (image sqrt (nonnegative (numbers i))) L U.
Proof.
  intros Hsign%has_nonnegative. apply tight_intro.
  assert (Hpart : same (between (emax A (Fin 0)) B) (nonnegative (numbers i))).
  { intros x. unfold nonnegative. rewrite (Hsame x). unfold between. rewrite emax_le. cbn. tauto. }
  apply (spans_same _ _ _ _ (image_same _ _ _ Hpart)), spans_root; [|clear; by_cases].
  destruct Hsign as [x Hx%Hpart]. now exists x.
Qed.

Hypothesis Hsided : Fin 0 ≤ least_magnitude A B.

Lemma sided_numbers x : numbers i x <->
  between (least_magnitude A B) (greatest_magnitude A B) (flip (Bsign (lower i)) x).
Proof. rewrite (Hsame x). apply one_sided; [exact Hsome | exact Hsided | apply Hi]. Qed.

Lemma sided_inhabited : inhabits (between (least_magnitude A B) (greatest_magnitude A B)).
Proof. destruct Hsome as [x Hx%Hsame%sided_numbers]. eexists. exact Hx. Qed.

Lemma sided_reciprocals : ~ (A = Fin 0 /\ B = Fin 0) ->
  spans (image Rinv (nonzero (between (least_magnitude A B) (greatest_magnitude A B))))
    (einv (greatest_magnitude A B)) (einv (least_magnitude A B)) /\
  Fin 0 ≤ einv (greatest_magnitude A B).
Proof.
  intros (x & [Hlow Hhigh]%sided_numbers & Hnonzero)%has_nonzero. split.
  - apply spans_reciprocals; [exact sided_inhabited | exact Hsided|]. intros Hzero.
    generalize (ele_trans _ _ _ Hsided Hlow) (ele_trans _ _ _ Hhigh Hzero).
    destruct (Bsign _); cbn; lra.
  - apply einv_nonnegative. eauto using ele_trans.
Qed.
End One.

Section Two.
Context {i j : interval} {A B C D : extended} (Hi : bounded_by i A B) (Hj : bounded_by j C D).
Let Hfirst := has_number _ _ _ Hi.
Let Hsecond := has_number _ _ _ Hj.
Let Hboth f := image2_same f _ _ _ _ (has_numbers _ _ _ Hi) (has_numbers _ _ _ Hj).

Lemma tight_sum L U : down (eadd A C) L -> up (eadd B D) U ->
  tight (image2 Rplus (numbers i) (numbers j)) L U.
Proof. now apply tight_intro, (spans_same _ _ _ _ (Hboth _)), spans_sum. Qed.

Lemma tight_difference L U : down (eadd A (eopp D)) L -> up (eadd B (eopp C)) U ->
  tight (image2 Rminus (numbers i) (numbers j)) L U.
Proof.
  apply tight_intro, (spans_same _ _ _ _ (Hboth _)).
  eapply spans_same; [|apply spans_sum; [|apply inhabits_opp]; assumption].
  intros z. split; intros (x & y & Hx & Hy & Hz); exists x, (- y).
  - rewrite <- between_opp. repeat (split; [assumption|]). lra.
  - rewrite between_opp, Ropp_involutive. repeat (split; [assumption|]). lra.
Qed.

Lemma tight_product L U :
  up (greatest_corner (eopp B) (eopp A) C D) L -> up (greatest_corner A B C D) U ->
  tight (image2 Rmult (numbers i) (numbers j)) (eopp L) U.
Proof.
  intros Hlow. eapply tight_intro.
  - now apply (spans_same _ _ _ _ (Hboth _)), spans_product, spans_interval.
  - unfold down. now rewrite !eopp_involutive.
Qed.

Let tight_flipped S (negative : bool) L U :=
  tight S (emin (eflip negative L) (eflip negative U)) (emax (eflip negative L) (eflip negative U)).

Lemma tight_sided_product L U : Fin 0 ≤ least_magnitude A B -> Fin 0 ≤ least_magnitude C D ->
  down (emul (least_magnitude A B) (least_magnitude C D)) L ->
  up (emul (greatest_magnitude A B) (greatest_magnitude C D)) U ->
  tight_flipped (image2 Rmult (numbers i) (numbers j))
    (xorb (Bsign (lower i)) (Bsign (lower j))) L U.
Proof.
  intros Hleft Hright Hdown Hup. assert (Hsome := sided_inhabited Hi Hleft).
  eapply tight_same; [|apply flipped_products; eapply sided_numbers; eassumption].
  apply tight_flip. refine (tight_intro _ _ _ _ _ _ Hdown Hup).
  eapply spans_scaled; eauto using spans_interval, sided_inhabited, ele_trans, between_le.
Qed.

Let quotients := image2 Rdiv (numbers i) (nonzero (numbers j)).

Lemma tight_zero_quotient : A = Fin 0 /\ B = Fin 0 -> ~ (C = Fin 0 /\ D = Fin 0) ->
  tight quotients (Fin 0) (Fin 0).
Proof.
  intros [Ha Hb] [y Hy]%(has_nonzero Hj). apply tight_exact, (spans_same (eq 0)), spans_point.
  assert (Hzero := has_numbers _ _ _ Hi). rewrite Ha, Hb in Hzero. intros z. split.
  - intros <-. exists 0, y. split; [apply Hzero; reduce|split; [exact Hy|]]; lra.
  - intros (x & w & Hx%Hzero & _ & ->). reduce. replace x with 0; lra.
Qed.

Lemma tight_endless_quotient : ~ (A = Fin 0 /\ B = Fin 0) -> ~ Fin 0 ≤ least_magnitude C D ->
  tight quotients Bottom Top.
Proof.
  intros (x & Hx & Hnonzero)%(has_nonzero Hi) Hinside.
  assert (Hendless := quotients_endless (numbers i) C D x Hx Hnonzero Hinside).
  apply tight_exact, (spans_same (image2 Rdiv (numbers i) (nonzero (between C D)))).
  - apply image2_same; [easy|]. intros y. unfold nonzero. now rewrite (has_numbers _ _ _ Hj y).
  - split; [destruct (Hendless 0) as (z & _ & Hz & _); now exists z|].
    split; apply sup_intro; try easy; intros _ e; destruct (Hendless e) as [z Hz]; now exists z.
Qed.

Lemma tight_straddling_quotient L U : ~ Fin 0 ≤ least_magnitude A B ->
  Fin 0 ≤ least_magnitude C D -> ~ (C = Fin 0 /\ D = Fin 0) ->
  down (emul A (einv (least_magnitude C D))) L -> up (emul B (einv (least_magnitude C D))) U ->
  tight_flipped quotients (Bsign (lower j)) L U.
Proof.
  intros [Ha Hb]%ele_total%emax_le Hright Hnonzero Hdown Hup.
  destruct (sided_reciprocals Hj Hright Hnonzero) as [Hspans Hsign].
  rewrite <- (xorb_false_r (Bsign _)). eapply tight_same;
    [|exact (flipped_quotients false _ _ (between A B) _ _ (has_numbers _ _ _ Hi)
       (sided_numbers Hj Hright))].
  apply tight_flip. refine (tight_intro _ _ _ _ _ _ Hdown Hup).
  apply (spans_scaled _ _ _ _ _ Hfirst Hspans Hsign); [clear - Hb; by_cases | exact Ha].
Qed.

Lemma tight_sided_quotient L U : Fin 0 ≤ least_magnitude A B ->
  Fin 0 ≤ least_magnitude C D -> ~ (C = Fin 0 /\ D = Fin 0) ->
  down (emul (least_magnitude A B) (einv (greatest_magnitude C D))) L ->
  up (emul (greatest_magnitude A B) (einv (least_magnitude C D))) U ->
  tight_flipped quotients (xorb (Bsign (lower j)) (Bsign (lower i))) L U.
Proof.
  intros Hleft Hright Hnonzero Hdown Hup. assert (Hsome := sided_inhabited Hi Hleft).
  destruct (sided_reciprocals Hj Hright Hnonzero) as [Hspans Hsign].
  eapply tight_same; [|apply flipped_quotients; eapply sided_numbers; eassumption].
  apply tight_flip. refine (tight_intro _ _ _ _ _ _ Hdown Hup).
  apply (spans_scaled _ _ _ _ _ Hsome Hspans Hsign); eauto using ele_trans, between_le.
Qed.
End Two.
