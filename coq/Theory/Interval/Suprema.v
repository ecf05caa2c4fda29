(** The exact bounds of the sums, products, quotients, squares and roots of sets of reals. *)

From Coq Require Import Reals Lra.
From Flocq Require Import Raux.
From Plumbline Require Export Trusted.Interval Interval.Extended.
Local Open Scope R_scope.

Definition sup (S : R -> Prop) (B : extended) : Prop :=
  forall e, B ≤ Fin e <-> forall x, S x -> x <= e.

Definition negated (S : R -> Prop) (x : R) : Prop := S (- x).
Definition same (S T : R -> Prop) : Prop := forall x, S x <-> T x.

(** [S] has the infimum [A] and the supremum [B]. *)
Definition spans S A B : Prop := inhabits S /\ sup (negated S) (eopp A) /\ sup S B.

Lemma sup_same S T B : same S T -> sup S B -> sup T B.
Proof. intros Hsame Hsup e. rewrite (Hsup e). split; intros Hall x Hx; apply Hall, Hsame, Hx. Qed.

Lemma sup_above S B x : sup S B -> S x -> Fin x ≤ B.
Proof.
  intros Hsup Hx. destruct B as [b| |]; [|exact I|].
  - apply (Hsup b); [apply ele_refl | exact Hx].
  - assert (x <= x - 1) by now apply (Hsup (x - 1)). cbn. lra.
Qed.

Lemma spans_between S A B x : spans S A B -> S x -> between A B x.
Proof.
  intros (_ & Hinf & Hsup) Hx. split; [apply eopp_le | now apply (sup_above S)].
  apply (sup_above _ _ (- x) Hinf). unfold negated. now rewrite Ropp_involutive.
Qed.

(** A finite bound that is attained, or an infinite one that is approached. *)
Lemma sup_intro (S : R -> Prop) B : (forall x, S x -> Fin x ≤ B) -> (forall b, B = Fin b -> S b) ->
  (B = Top -> forall e, exists x, S x /\ e < x) -> sup S B.
Proof.
  intros Habove Hattained Hendless e. split.
  - intros Hle x Hx. exact (ele_trans (Fin x) B (Fin e) (Habove x Hx) Hle).
  - intros Hall. destruct B as [b| |]; [now apply Hall, Hattained | | exact I].
    destruct (Hendless eq_refl e) as (x & Hx%Hall & Hlarge). lra.
Qed.

Lemma endless A e : inhabits (between A Top) -> exists x, between A Top x /\ e < x /\ 1 <= x.
Proof.
  intros [x Hx]. exists (Rabs x + Rabs e + 1).
  generalize (Rle_abs x) (Rle_abs e) (Rabs_pos x) (Rabs_pos e). by_cases.
Qed.

Lemma attained A b : inhabits (between A (Fin b)) -> between A (Fin b) b.
Proof. intros Hle%between_le. split; [exact Hle | apply ele_refl]. Qed.

Lemma sup_between A B : inhabits (between A B) -> sup (between A B) B.
Proof.
  intros Hsome. apply sup_intro.
  - now intros x [_ Hx].
  - intros b ->. now apply attained.
  - intros -> e. destruct (endless A e Hsome) as (x & Hx & Hlarge & _). now exists x.
Qed.

Lemma spans_interval A B : inhabits (between A B) -> spans (between A B) A B.
Proof.
  intros Hsome. split; [exact Hsome|]. split; [|now apply sup_between].
  now apply (sup_same _ _ _ (between_opp A B)), sup_between, inhabits_opp.
Qed.

Lemma inhabits_image2 f S T : inhabits S -> inhabits T -> inhabits (image2 f S T).
Proof. intros [x Hx] [y Hy]. now exists (f x y), x, y. Qed.

(** Sums. *)

Lemma sup_sum A B C D : inhabits (between A B) -> inhabits (between C D) ->
  sup (image2 Rplus (between A B) (between C D)) (eadd B D).
Proof.
  intros Hfirst Hsecond. apply sup_intro.
  - intros z (x & y & [_ Hx] & [_ Hy] & ->). clear Hfirst Hsecond A C. by_cases.
  - destruct B as [b| |], D as [d| |]; try easy. intros z [= <-]. exists b, d.
    auto using attained.
  - intros Htop e. assert (B = Top \/ D = Top) as [-> | ->] by (destruct B, D; auto; easy).
    + destruct Hsecond as [y Hy], (endless A (e - y) Hfirst) as (x & Hx & Hlarge & _).
      exists (x + y). split; [now exists x, y | lra].
    + destruct Hfirst as [x Hx], (endless C (e - x) Hsecond) as (y & Hy & Hlarge & _).
      exists (x + y). split; [now exists x, y | lra].
Qed.

Lemma spans_sum A B C D : inhabits (between A B) -> inhabits (between C D) ->
  spans (image2 Rplus (between A B) (between C D)) (eadd A C) (eadd B D).
Proof.
  intros Hfirst Hsecond. split; [now apply inhabits_image2|]. split; [|now apply sup_sum].
  rewrite <- eadd_opp. eapply sup_same; [|apply sup_sum; apply inhabits_opp; eassumption].
  intros z. split; intros (x & y & Hx & Hy & Hz); exists (- x), (- y).
  - rewrite <- !between_opp. repeat (split; [assumption|]). lra.
  - rewrite !between_opp, !Ropp_involutive. repeat (split; [assumption|]). lra.
Qed.

(** Products. *)

Lemma corner_bound A B K x e : between A B x ->
  emul A K ≤ Fin e -> emul B K ≤ Fin e -> emul (Fin x) K ≤ Fin e.
Proof.
  intros [Hlow Hhigh] Ha Hb. destruct (Classical_Prop.classic (Fin 0 ≤ K)) as [Hk|Hk%ele_total].
  - eapply ele_trans; [apply emul_le|]; eassumption.
  - rewrite emul_comm in Ha |- *. eapply ele_trans; [apply emul_ge|]; eassumption.
Qed.

Lemma sup_scaled S B k e : sup S B -> 0 < k ->
  (forall x, S x -> x * k <= e) -> emul B (Fin k) ≤ Fin e.
Proof.
  intros Hsup Hk Hall. assert (He : e = e / k * k) by (field; lra).
  assert (Hle : B ≤ Fin (e / k)) by (apply Hsup; intros x Hx%Hall; nra).
  rewrite He. apply (emul_le B (Fin (e / k)) (Fin k) Hle). now left.
Qed.

Lemma real_corners S A B k e : spans S A B ->
  (forall x, S x -> x * k <= e) -> emul A (Fin k) ≤ Fin e /\ emul B (Fin k) ≤ Fin e.
Proof.
  intros Hspans Hall. assert (Hle : A ≤ B).
  { destruct (proj1 Hspans) as [x Hx]. apply between_le. exists x. now apply (spans_between S). }
  destruct Hspans as ([x Hx] & Hinf & Hsup), (Rtotal_order k 0) as [Hk|[->|Hk]].
  - assert (Ha : emul A (Fin k) ≤ Fin e).
    { replace (emul A (Fin k)) with (emul (eopp A) (Fin (- k))) by (clear; by_cases).
      apply (sup_scaled _ _ _ _ Hinf); [lra|]. intros y Hy%Hall. lra. }
    split; [exact Ha|]. rewrite emul_comm in Ha |- *.
    eapply ele_trans; [apply emul_ge; [exact Hle | now left] | exact Ha].
  - rewrite !(emul_comm _ (Fin 0)), !emul_zero. apply Hall in Hx. cbn. lra.
  - assert (Hb := sup_scaled S B k e Hsup Hk Hall). split; [|exact Hb].
    eapply ele_trans; [apply emul_le; [exact Hle | now left] | exact Hb].
Qed.

Lemma upper_corner A B K e : inhabits (between A B) ->
  (forall x, between A B x -> emul (Fin x) K ≤ Fin e) -> emul B K ≤ Fin e.
Proof.
  intros Hsome Hall. destruct B as [b| |].
  - now apply Hall, attained.
  - destruct K as [k| |]; [| |exact I].
    + now apply (real_corners _ _ _ k e (spans_interval _ _ Hsome)).
    + destruct (endless A 0 Hsome) as (x & Hx%Hall & Hpositive & _). clear Hall. split_tests; lra.
  - now destruct Hsome as (x & _ & []).
Qed.

Lemma corners A B K e : inhabits (between A B) ->
  (forall x, between A B x -> emul (Fin x) K ≤ Fin e) -> emul A K ≤ Fin e /\ emul B K ≤ Fin e.
Proof.
  intros Hsome Hall. split; [|now apply (upper_corner A)].
  assert (Hopp : forall X, emul (eopp X) (eopp K) = emul X K).
  { intros X. now rewrite emul_opp, emul_comm, emul_opp, eopp_involutive, emul_comm. }
  rewrite <- Hopp. apply (upper_corner (eopp B)); [now apply inhabits_opp|].
  intros x Hx%between_opp%Hall. rewrite <- Hopp in Hx. cbn [eopp] in Hx.
  now rewrite Ropp_involutive in Hx.
Qed.

Definition greatest_corner A B C D :=
  emax (emax (emul A C) (emul A D)) (emax (emul B C) (emul B D)).

(** The second factor need not attain its bounds, as the reciprocals of an interval may not. *)
Lemma sup_product A B T C D : inhabits (between A B) -> spans T C D ->
  sup (image2 Rmult (between A B) T) (greatest_corner A B C D).
Proof.
  intros Hsome Hspans e. unfold greatest_corner. rewrite !emax_le. split.
  - intros [[Hac Had] [Hbc Hbd]] z (x & y & Hx & Hy & ->). rewrite Rmult_comm.
    apply (corner_bound C D (Fin x) y e); [now apply (spans_between T)| |];
      rewrite emul_comm; now apply (corner_bound A B).
  - intros Hall.
    assert (Hrow : forall x, between A B x -> emul C (Fin x) ≤ Fin e /\ emul D (Fin x) ≤ Fin e).
    { intros x Hx. apply (real_corners T); [exact Hspans|]. intros y Hy. apply Hall.
      exists x, y. auto using Rmult_comm. }
    destruct (corners A B C e Hsome), (corners A B D e Hsome); try tauto;
      intros x Hx; rewrite emul_comm; now apply Hrow.
Qed.

Lemma spans_product A B T C D : inhabits (between A B) -> spans T C D ->
  spans (image2 Rmult (between A B) T)
    (eopp (greatest_corner (eopp B) (eopp A) C D)) (greatest_corner A B C D).
Proof.
  intros Hsome Hspans. split; [apply inhabits_image2; [exact Hsome | apply Hspans]|].
  split; [|now apply sup_product]. rewrite eopp_involutive.
  eapply sup_same; [|apply sup_product; [apply inhabits_opp|]; eassumption].
  intros z. split; intros (x & y & Hx & Hy & Hz); exists (- x), y.
  - rewrite <- between_opp. repeat (split; [assumption|]). lra.
  - rewrite between_opp, Ropp_involutive. repeat (split; [assumption|]). lra.
Qed.

Lemma greatest_corner_nonnegative A B C D : A ≤ B -> Fin 0 ≤ C -> C ≤ D ->
  (Fin 0 ≤ B -> greatest_corner A B C D = emul B D) /\
  (B ≤ Fin 0 -> greatest_corner A B C D = emul B C).
Proof.
  intros Hab Hc Hcd. assert (Hd := ele_trans _ _ _ Hc Hcd). unfold greatest_corner.
  assert (Hleft := emul_le A B C Hab Hc). assert (Hright := emul_le A B D Hab Hd).
  split; intros Hb.
  - assert (Hrow : emul B C ≤ emul B D) by (rewrite !(emul_comm B); now apply emul_le).
    rewrite (emax_right _ _ Hrow). apply emax_right, emax_le. eauto using ele_trans.
  - assert (Hrow := emul_ge C D B Hcd Hb).
    rewrite (emax_left _ _ Hrow). apply emax_right, emax_le. eauto using ele_trans.
Qed.

(** Products with numbers that are not negative. *)
Lemma spans_scaled A B T C D : inhabits (between A B) -> spans T C D -> Fin 0 ≤ C -> Fin 0 ≤ B ->
  (Fin 0 ≤ A -> spans (image2 Rmult (between A B) T) (emul A C) (emul B D)) /\
  (A ≤ Fin 0 -> spans (image2 Rmult (between A B) T) (emul A D) (emul B D)).
Proof.
  intros Hsome Hspans Hc Hb. assert (Hab := between_le _ _ Hsome). assert (Hcd : C ≤ D).
  { destruct (proj1 Hspans) as [x Hx]. apply between_le. exists x. now apply (spans_between T). }
  assert (Hproduct := spans_product A B T C D Hsome Hspans).
  rewrite (proj1 (greatest_corner_nonnegative A B C D Hab Hc Hcd) Hb) in Hproduct.
  destruct (greatest_corner_nonnegative (eopp B) (eopp A) C D) as [Hfar Hnear];
    [now apply eopp_le | exact Hc | exact Hcd|].
  split; intros Ha; [rewrite Hnear in Hproduct | rewrite Hfar in Hproduct];
    try (clear - Ha; now by_cases); now rewrite emul_opp, eopp_involutive in Hproduct.
Qed.
