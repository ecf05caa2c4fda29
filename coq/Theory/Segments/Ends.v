(** Along a line, the order by x and then y is the order of position. That finds where segments
    touch, and the ends of their overlap. *)
From Coq Require Import List Reals Lra Classical.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Segments.Spec Trusted.Segments.Results
  Segments.Transversal Segments.Collinear.
Import ListNotations.
Open Scope R_scope.

Lemma on_segment_reversed p q c : on_segment p q c <-> on_segment q p c.
Proof.
  rewrite !on_segment_along.
  split; intros (t & Ht & ->); exists (1 - t); (split; [lra | unfold along; f_equal; ring]).
Qed.

Lemma on_ordered_segment p q c : ~ precedes q p ->
  on_segment p q c <-> side p q c = 0 /\ ~ precedes c p /\ ~ precedes q c.
Proof.
  destruct p as [px py], q as [qx qy], c as [x y]. unfold precedes, side, on_segment. cbn [fst snd].
  intros Horder. assert (Hcases : px < qx \/ (px = qx /\ py <= qy)) by lra. clear Horder. split.
  - intros (t & Ht & [= -> ->]). split; [ring|].
    destruct Hcases as [Hx|[-> Hy]]; [|assert (0 <= t * (qy - py) <= qy - py) by nra; lra].
    assert (t = 0 \/ t = 1 \/ 0 < t * (qx - px) < qx - px) as [->|[->|]] by nra; lra.
  - intros (Hside & Hlow & Hhigh).
    assert (Hfraction : forall a b v, a < b -> a <= v <= b ->
      exists t, 0 <= t <= 1 /\ v = a + t * (b - a)).
    { clear. intros a b v Hab Hv. exists ((v - a) / (b - a)).
      assert (v - a = (v - a) / (b - a) * (b - a)) by (field; lra). nra. }
    destruct Hcases as [Hx|[-> [Hy| ->]]].
    + destruct (Hfraction px qx x) as (t & Ht & ->); try lra. exists t. split; [easy|]. f_equal.
      apply Rmult_eq_reg_l with (qx - px); lra.
    + destruct (Hfraction py qy y) as (t & Ht & ->); try lra. exists t. split; [|f_equal]; lra.
    + exists 0. split; [|f_equal]; lra.
Qed.

Lemma on_segment_by_order p q c : on_segment p q c <->
  side p q c = 0 /\ ~ (precedes c p /\ precedes c q) /\ ~ (precedes p c /\ precedes q c).
Proof.
  assert (~ precedes q p \/ ~ precedes p q) as [Horder|Horder] by (unfold precedes; lra).
  - rewrite on_ordered_segment by exact Horder. unfold precedes in *. lra.
  - rewrite on_segment_reversed, on_ordered_segment by exact Horder. unfold precedes, side in *.
    lra.
Qed.

Lemma has_its_ends p q : on_segment p q p /\ on_segment p q q.
Proof. rewrite !on_segment_by_order. unfold side, precedes. lra. Qed.

Lemma same_line a b c d x : c <> d -> a <> b -> side c d a = 0 -> side c d b = 0 ->
  side a b x = 0 <-> side c d x = 0.
Proof.
  intros Hcd Hab [t ->]%on_line [u ->]%on_line; try exact Hcd.
  replace (side (along c d t) _ x) with ((u - t) * side c d x) by (unfold side, along; cbn; ring).
  assert (u <> t) by congruence. split; [intros [|]%Rmult_integral; lra | intros ->; ring].
Qed.

Lemma differ (a b : point2) : a <> b <-> precedes a b \/ precedes b a.
Proof.
  destruct a as [ax ay], b as [bx b_y]. unfold precedes, point2. rewrite pair_equal_spec. cbn. lra.
Qed.

(** The overlap runs from the later start to the earlier end. *)
Lemma ordered_overlap p q r s a b : ~ precedes q p -> ~ precedes s r -> overlapping p q r s ->
  (precedes p r /\ a = r \/ ~ precedes p r /\ a = p) ->
  (precedes q s /\ b = q \/ ~ precedes q s /\ b = s) ->
  precedes a b /\ forall x, common p q r s x <-> on_segment a b x.
Proof.
  intros Hpq Hrs (c & d & Hc & Hd & Hcd) Ha Hb.
  assert (Hcommon : forall x, common p q r s x <->
    (side p q x = 0 /\ side r s x = 0) /\ ~ precedes x a /\ ~ precedes b x).
  { intros x. unfold common. rewrite !on_ordered_segment by assumption.
    assert (~ precedes x a <-> ~ precedes x p /\ ~ precedes x r)
      by (clear - Ha; destruct Ha as [[? ->]|[? ->]]; unfold precedes in *; lra).
    assert (~ precedes b x <-> ~ precedes q x /\ ~ precedes s x)
      by (clear - Hb; destruct Hb as [[? ->]|[? ->]]; unfold precedes in *; lra).
    clear Ha Hb. tauto. }
  assert (Hwide : forall u v, ~ precedes v u -> on_segment u v c -> on_segment u v d -> u <> v).
  { intros u v _ Huc%on_segment_by_order Hud%on_segment_by_order ->. apply differ in Hcd.
    clear - Huc Hud Hcd. unfold precedes in *. lra. }
  assert (Hline : forall u v, ~ precedes v u -> on_segment u v c -> on_segment u v d ->
    forall x, side c d x = 0 <-> side u v x = 0).
  { intros u v Huv Huc Hud x. apply same_line; auto using side_on_segment. }
  assert (Lpq := Hline p q Hpq (proj1 Hc) (proj1 Hd)).
  assert (Lrs := Hline r s Hrs (proj2 Hc) (proj2 Hd)).
  assert (Hab : precedes a b).
  { apply Hcommon in Hc as [_ Hc], Hd as [_ Hd]. apply differ in Hcd. clear - Hc Hd Hcd.
    unfold precedes in *. lra. }
  split; [exact Hab|]. intros x.
  rewrite Hcommon, on_ordered_segment, <- Lpq, <- Lrs, (same_line a b c d x Hcd); [tauto | ..].
  - apply differ. now left.
  - destruct Ha as [[_ ->]|[_ ->]]; [apply Lrs | apply Lpq]; unfold side; ring.
  - destruct Hb as [[_ ->]|[_ ->]]; [apply Lpq | apply Lrs]; unfold side; ring.
  - clear - Hab. unfold precedes in *. lra.
Qed.

Lemma crossing_is_transversal p q r s : crossing p q r s -> ~ parallel p q r s.
Proof.
  intros (c & [Hc Honly] & Hinside) Hparallel.
  assert (Hsides : side p q r = 0 /\ side p q s = 0 /\ side r s p = 0 /\ side r s q = 0).
  { assert (Hflat : side p q r = side p q s /\ side r s p = side r s q).
    { destruct p, q, r, s. unfold side. cbn in *. lra. }
    destruct Hc as [Hpq Hrs]. generalize (side_on_segment _ _ _ Hpq), (side_on_segment _ _ _ Hrs).
    apply on_segment_along in Hpq as (t & _ & Ht), Hrs as (u & _ & Hu). rewrite Hu at 1. rewrite Ht.
    rewrite !side_along. destruct Hflat as [-> ->]. lra. }
  destruct Hsides as (Hr & Hs & Hp & Hq).
  destruct (collinear_related p q r s Hr Hs Hp Hq) as (Hdisjoint & Htouching & Hoverlapping).
  revert Hdisjoint Htouching Hoverlapping.
  generalize (shared (fst p) (fst q) (fst r) (fst s)), (shared (snd p) (snd q) (snd r) (snd s)).
  intros w h Hdisjoint Htouching Hoverlapping.
  assert ((w < 0 \/ h < 0) \/ (w = 0 /\ h = 0) \/ (0 < w \/ 0 < h))
    as [Hnone%Hdisjoint|[(d & [<-%Honly _] & Hend)%Htouching|(d & e & Hd & He & Hde)%Hoverlapping]]
    by (clear; lra); [now apply (Hnone c) | easy|].
  apply Honly in Hd, He. congruence.
Qed.

Lemma not_unique p q r s : disjoint p q r s \/ overlapping p q r s ->
  forall c, ~ unique (common p q r s) c.
Proof.
  intros [Hnone|(d & e & Hd & He & Hde)] c [Hc Honly]; [now apply (Hnone c)|].
  apply Honly in Hd, He. congruence.
Qed.
