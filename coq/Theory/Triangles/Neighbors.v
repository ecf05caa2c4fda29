(** When two triangles meet beyond the corners that they share. *)

From Coq Require Import List Reals Lra Classical_Prop.
From Plumbline Require Import Triangles.Space Triangles.Lines Triangles.Pairs.
Import ListNotations.
Local Open Scope R_scope.

Notation beyond := meet_beyond_shared.

Lemma beyond_reordered a b c p q r a' b' c' p' q' r' :
  (forall x, in_triangle a b c x /\ in_triangle p q r x -> in_triangle a' b' c' x /\
    in_triangle p' q' r' x) ->
  (forall y, In y [a'; b'; c'] /\ In y [p'; q'; r'] -> In y [a; b; c] /\ In y [p; q; r]) ->
  beyond a b c p q r -> beyond a' b' c' p' q' r'.
Proof.
  intros Hpoints Hcorners (x & Hfirst & Hsecond & Hoff). exists x. destruct (Hpoints x); auto 6.
Qed.

Ltac reordered :=
  apply beyond_reordered; [intros x []; auto using in_triangle_turn, in_triangle_swap | cbn; tauto].

Lemma beyond_turn a b c p q r : beyond b c a p q r -> beyond a b c p q r.
Proof. reordered. Qed.
Lemma beyond_swap a b c p q r : beyond a c b p q r -> beyond a b c p q r.
Proof. reordered. Qed.
Lemma beyond_turn_second a b c p q r : beyond a b c q r p -> beyond a b c p q r.
Proof. reordered. Qed.
Lemma beyond_swap_second a b c p q r : beyond a b c p r q -> beyond a b c p q r.
Proof. reordered. Qed.

Lemma sharing_nothing a b c p q r : ~ In a [p; q; r] -> ~ In b [p; q; r] -> ~ In c [p; q; r] ->
  beyond a b c p q r <-> triangles_meet a b c p q r.
Proof.
  intros Ha Hb Hc. split; [intros (x & ? & ? & _); now exists x|].
  intros (x & Hfirst & Hsecond). exists x. do 2 (split; [easy|]).
  now intros y z [[<-|[<-|[<-|[]]]] Hy].
Qed.

Lemma first_corner a b c : in_triangle a b c a.
Proof. apply first_edge, segment_ends. Qed.

Lemma second_corner a b c : in_triangle a b c b.
Proof. apply first_edge, segment_ends. Qed.

(** * One corner *)

Definition is_far (a b c y : point3) :=
  in_segment b c y /\ (~ in_triangle b c c a \/ a <> y /\ (y = b \/ y = c)).

Definition far_side_meets a b c p q := line_meets false a p q b c /\
  (~ in_triangle b c c a \/ a <> b /\ in_triangle a p q b \/ a <> c /\ in_triangle a p q c).

Lemma far_side_meets_iff a b c p q : far_side_meets a b c p q <->
  meet (is_far a b c) (in_triangle a p q).
Proof.
  unfold far_side_meets. rewrite line_meets_segment. destruct (segment_ends b c) as [Hb Hc]. split.
  - intros [(y & Hin & Hy) [Hoff|[[Hother Hend]|[Hother Hend]]]]; [exists y | exists b | exists c];
      unfold is_far; auto 6.
  - intros (y & [Hy Hcases] & Hin). split; [now exists y|].
    destruct Hcases as [|[? [-> | ->]]]; auto.
Qed.

Lemma leaves a b c x : in_triangle a b c x -> x <> a -> exists y s, is_far a b c y /\ 0 < s /\ x =
  along s a y /\ s <= 1.
Proof.
  intros (u & v & w & (Hu & Hv & Hw & Hsum) & Hx) Hother. replace u with (1 - v - w) in * by lra.
  assert (Hmoves : forall y s, x = along s a y -> a <> y /\ s <> 0).
  { intros y s Hs. destruct (along_ends a y) as (Hzero & _ & Hstill).
    split; [intros <- | intros ->]; congruence. }
  destruct (classic (in_triangle b c c a)) as [(k & Hk & Ha)%flat_triangle|Hoff].
  - assert (exists m, 0 <= m <= 1 /\ x = along m b c) as (m & Hm & Hline).
    { exists ((1 - v - w) * k + w). rewrite Hx, Ha.
      split; [clear - Hu Hv Hw Hk; nra | same_point; ring]. }
    assert (exists y s, (y = b \/ y = c) /\ 0 <= s <= 1 /\ x = along s a y)
      as (y & s & Hend & Hs & Hy).
    { rewrite Hline, Ha. clear - Hm Hk. destruct (Rle_lt_dec m k) as [Hlow|Hhigh].
      - destruct (Crossing.fraction_between k 0 m) as (s & Hs & ->); [now right|]. exists b, s.
        split; [auto | split; [easy | same_point; ring]].
      - destruct (Crossing.fraction_between k 1 m) as (s & Hs & ->); [left; lra|]. exists c, s.
        split; [auto | split; [easy | same_point; ring]]. }
    exists y, s. destruct (Hmoves y s Hy). repeat split; auto; try lra.
    destruct Hend as [-> | ->]; apply segment_ends.
  - destruct (Crossing.fraction_between 0 (v + w) w) as (k & Hk & Hshare); [left; lra|].
    assert (Hy : x = along (v + w) a (along k b c)).
    { rewrite Hx. remember (v + w) as s. replace v with (s - w) by lra. rewrite Hshare.
      same_point; ring. }
    exists (along k b c), (v + w). destruct (Hmoves _ _ Hy). repeat split; auto; try lra.
    now exists k.
Qed.

Lemma nearer_is_inside a p q y z s t : in_triangle a p q z -> 0 < t <= s ->
  along s a y = along t a z -> in_triangle a p q y.
Proof.
  intros Hz Ht [= Hx Hy Hw]. apply (triangle_convex a p q a z); [apply first_corner | easy |].
  destruct (Crossing.fraction_between 0 s t) as (k & Hk & ->); [left; lra|]. exists k.
  split; [easy|].
  assert (Hs : s <> 0) by lra. same_point; refine (Rmult_eq_reg_l _ _ _ _ Hs); lra.
Qed.

Lemma far_in_triangle a b c y : is_far a b c y -> in_triangle a b c y /\ y <> a.
Proof.
  intros [Hy Hcases]. split; [now apply in_triangle_turn, first_edge|]. intros ->.
  rewrite flat_triangle in Hcases. tauto.
Qed.

Lemma sharing_a_corner a b c p q : (forall y, In y [b; c] -> In y [p; q] -> y = a) ->
  beyond a b c a p q <-> far_side_meets a b c p q \/ far_side_meets a p q b c.
Proof.
  intros Honly. rewrite !far_side_meets_iff.
  assert (Hshared : forall y, In y [a; b; c] /\ In y [a; p; q] -> y = a)
    by (intros y [[<-|Hy] [|]]; auto).
  destruct (along_ends a a) as (_ & _ & Hstill). split.
  - intros (x & Hfirst & Hsecond & Hoff).
    assert (Hother : x <> a) by (intros ->; apply (Hoff a a); [cbn; auto .. | apply segment_ends]).
    destruct (leaves _ _ _ _ Hfirst Hother) as (y & s & Hy & Hs & Hxy & _),
      (leaves _ _ _ _ Hsecond Hother) as (z & t & Hz & Ht & Hxz & _).
    destruct (Rle_lt_dec t s); [left; exists y | right; exists z]; (split; [easy|]);
      [apply (nearer_is_inside a p q y z s t) | apply (nearer_is_inside a b c z y t s)];
      try lra; try congruence; now apply far_in_triangle.
  - intros [(x & [Hin Hother]%far_in_triangle & Hboth)|(x & [Hin Hother]%far_in_triangle & Hboth)];
      exists x; do 2 (split; [easy|]); intros y z ->%Hshared ->%Hshared (t & _ & Hx); congruence.
Qed.

(** * Two corners *)

Lemma facing_of_mix a b c u v w : u + v + w = 1 -> let x := mix u v w a b c in
  facing b c a x = u * facing a b c c /\ facing c a b x = v * facing a b c c /\ facing a b c x =
    w * facing a b c c.
Proof. intros Hsum. replace w with (1 - u - v) by lra. cbv zeta. repeat split; algebra. Qed.

Lemma inner_point_is_off_edges a b c u v w y z : 0 < facing a b c c -> u + v + w = 1 -> 0 < u ->
  0 < v -> 0 < w ->
  In y [a; b; c] -> In z [a; b; c] -> ~ in_segment y z (mix u v w a b c).
Proof.
  intros Harea Hsum Hu Hv Hw Hy Hz (t & _ & Hsame).
  assert (exists l m n, l + m + n = 1 /\ (l = 0 \/ m = 0 \/ n = 0) /\ along t y z = mix l m n a b c)
    as (l & m & n & Hall & Hzero & Hedge).
  { clear - Hy Hz. destruct Hy as [<-|[<-|[<-|[]]]], Hz as [<-|[<-|[<-|[]]]];
      [exists 1, 0, 0 | exists (1 - t), t, 0 | exists (1 - t), 0, t | exists t, (1 - t),
        0 | exists 0, 1, 0 |
       exists 0, (1 - t), t | exists t, 0, (1 - t) | exists 0, t, (1 - t) | exists 0, 0, 1];
      (split; [ring | split; [auto | same_point; ring]]). }
  generalize (facing_of_mix a b c u v w Hsum) (facing_of_mix a b c l m n Hall). cbv zeta.
  rewrite Hsame, Hedge.
  generalize (Rmult_lt_0_compat _ _ Hu Harea) (Rmult_lt_0_compat _ _ Hv Harea)
    (Rmult_lt_0_compat _ _ Hw Harea).
  destruct Hzero as [-> |[-> | ->]]; lra.
Qed.

(** Go a little from the middle of the edge towards p. *)
Lemma folded a b c p : height a b c p = 0 -> 0 < facing a b c p -> beyond a b c a b p.
Proof.
  intros Hlevel Hfacing. destruct (flat_or_not a b c) as [(Hx & Hy & Hz)|Harea].
  { unfold facing in Hfacing. rewrite Hx, Hy, Hz in Hfacing. lra. }
  destruct (plane_weights a b c p Harea Hlevel) as (u & v & w & Hsum & Hp & Hside).
  destruct (stays_positive (1 / 2) u) as (e1 & He1 & Hu), (stays_positive (1 / 2) v)
    as (e2 & He2 & Hv); try lra.
  assert (exists e, 0 < e <= e1 /\ 0 < e <= e2) as (e & Hsmall1 & Hsmall2)
    by (destruct (Rle_lt_dec e1 e2); [exists e1 | exists e2]; lra).
  specialize (Hu e Hsmall1). specialize (Hv e Hsmall2).
  assert (Hw : 0 < e * w) by (apply Rmult_lt_0_compat; [easy | clear - Hside Hfacing Harea; nra]).
  assert (Hall : (1 - e) * (1 / 2) + e * u + ((1 - e) * (1 / 2) + e * v) + e * w = 1)
    by (replace w with (1 - u - v) by lra; lra).
  eexists. split;
    [|split; [|intros y z [Hy _] [Hz _];
      exact (inner_point_is_off_edges a b c _ _ _ y z Harea Hall Hu Hv Hw Hy Hz)]].
  - do 3 eexists. split; [|reflexivity]. unfold are_weights. lra.
  - exists ((1 - e) * (1 / 2)), ((1 - e) * (1 / 2)), e. rewrite Hp.
    split; [unfold are_weights; lra | same_point; ring].
Qed.

Lemma beyond_edge a b c p : beyond a b c a b p ->
  height a b c p = 0 /\ (0 < facing a b c p \/ is_flat a b c /\ is_flat a b p).
Proof.
  intros (x & (u & v & w & Hfirst & Hx) & (l & m & n & Hsecond & Hy) & Hoff).
  assert (Hlifted : forall u v w y, are_weights u v w -> x = mix u v w a b y -> 0 < w).
  { clear - Hoff. intros u v w y (Hu & Hv & [Hw| <-] & Hsum) Hx; [easy|].
    destruct (Hoff a b); [cbn; auto ..|].
    exists v. rewrite Hx. replace u with (1 - v) by lra. split; [lra | same_point; ring]. }
  assert (Hw := Hlifted _ _ _ _ Hfirst Hx). assert (Hn := Hlifted _ _ _ _ Hsecond Hy).
  destruct Hfirst as (_ & _ & _ & Hsum), Hsecond as (_ & _ & _ & Hall). clear Hoff Hlifted. split.
  - apply (Rmult_eq_reg_l n); [|lra].
    rewrite Rmult_0_r, <- (height_in_plane u v w a b c), <- Hx, Hy by easy.
    replace l with (1 - m - n) by lra. algebra.
  - assert (Hview : forall view, In view [xy; yz; zx] ->
      side (view a) (view b) (view p) = w / n * side (view a) (view b) (view c)).
    { intros view Hview.
      assert (Hmix : forall u v w y, view (mix u v w a b y) = mean u v w (view a) (view b) (view y))
        by now destruct Hview as [<-|[<-|[<-|[]]]].
      destruct (sides_of_mean u v w (view a) (view b) (view c) Hsum) as (_ & _ & Hc),
        (sides_of_mean l m n (view a) (view b) (view p) Hall) as (_ & _ & Hp).
      rewrite <- Hmix, <- Hx in Hc. rewrite <- Hmix, <- Hy in Hp. apply (Rmult_eq_reg_l n); [|lra].
      rewrite <- Hp, Hc. field. lra. }
    assert (Hratio : 0 < w / n) by now apply Rdiv_lt_0_compat.
    destruct (flat_or_not a b c) as [Hflat|Harea]; [right; split; [easy|] | left];
      unfold is_flat, facing in *;
      rewrite (Hview xy), (Hview yz), (Hview zx) by (cbn; auto).
    + destruct Hflat as (-> & -> & ->). lra.
    + generalize (Rmult_lt_0_compat _ _ Hratio Harea). lra.
Qed.

Definition lies_beyond_edge a b c p := in_triangle a b c p /\ ~ in_triangle a b b p.

Lemma sticks_out a b c p : c <> p -> lies_beyond_edge a b c p -> beyond a b c a b p.
Proof.
  intros Hother [Hin Hoff]. exists p.
  split; [easy | split; [apply in_triangle_turn, second_corner|]].
  assert (Hshared : forall y, In y [a; b; c] /\ In y [a; b; p] -> in_triangle a b b y).
  { intros y [[<-|[<-|[<-|[]]]] [Hy|[Hy|[Hy|[]]]]]; rewrite <- ?Hy; try apply first_corner;
      try apply second_corner;
      try congruence; rewrite Hy; apply first_corner || apply second_corner. }
  intros y z Hy%Hshared Hz%Hshared Hbetween. now apply Hoff, (triangle_convex _ _ _ y z).
Qed.

Lemma in_flat_triangle a b k t : (0 <= t <= 1 \/ 0 <= t <= k \/ k <= t <= 0) ->
  in_triangle a b (along k a b) (along t a b).
Proof.
  intros [Ht|Ht]; [apply first_edge; now exists t|].
  destruct (Crossing.fraction_between 0 k t Ht) as (s & Hs & ->).
  apply in_triangle_swap, first_edge. exists s. split; [easy | same_point; ring].
Qed.

Lemma along_one_line a b c p : a <> b -> is_flat a b c -> is_flat a b p -> beyond a b c a b p ->
  c <> p /\ (lies_beyond_edge a b c p \/ lies_beyond_edge a b p c).
Proof.
  intros Hapart [j ->]%flat_on_line [k ->]%flat_on_line (x & Hfirst & Hsecond & Hoff);
    try assumption.
  assert (Hinjective : forall s t, along s a b = along t a b -> s = t).
  { clear - Hapart. intros s t [= Hx Hy Hz]. apply NNPP. intros Hother%Rminus_eq_contra.
    apply Hapart.
    apply same_coordinates; refine (Rmult_eq_reg_l _ _ _ _ Hother); lra. }
  assert (Hrange : forall i, in_triangle a b (along i a b) x -> exists t, x = along t a b /\
    (1 < t <= i \/ i <= t < 0)).
  { intros i (u & v & w & (Hu & Hv & Hw & Hsum) & Hx). exists (v + w * i).
    assert (Hline : x = along (v + w * i) a b) by (rewrite Hx; replace u with (1 - v - w) by lra;
      same_point; ring).
    split; [easy|].
    assert (Hout : ~ 0 <= v + w * i <= 1) by (intros Ht; apply (Hoff a b); [cbn; auto ..
    | now exists (v + w * i)]).
    clear - Hu Hv Hw Hsum Hout. destruct (Rle_lt_dec i 0); [right; nra|].
    destruct (Rle_lt_dec i 1); [destruct Hout | left]; nra. }
  destruct (Hrange j Hfirst) as (t & Hx & Hj), (Hrange k Hsecond) as (s & Hy & Hk).
  assert (s = t) as -> by (apply Hinjective; congruence). split.
  - intros <-%Hinjective. apply (Hoff a (along j a b)); [cbn; auto ..|].
    destruct (Crossing.fraction_between 0 j t) as (s & Hs & ->); [unfold Crossing.within; lra|].
    exists s. rewrite Hx. split; [easy | same_point; ring].
  - assert (Hout : forall i, 1 < i \/ i < 0 -> ~ in_triangle a b b (along i a b))
      by (intros i Hi (s & Hs & Hsame%Hinjective)%flat_triangle; lra).
    assert (0 <= k <= j \/ j <= k <= 0 \/ (0 <= j <= k \/ k <= j <= 0)) as [|[|]] by lra;
      [left | left | right];
      (split; [apply in_flat_triangle | apply Hout]); lra.
Qed.

Lemma sharing_an_edge a b c p : a <> b -> beyond a b c a b p <-> height a b c p = 0 /\
  (0 < facing a b c p \/ facing a b c p = 0 /\ c <> p /\
    (lies_beyond_edge a b c p \/ lies_beyond_edge a b p c)).
Proof.
  intros Hapart. split.
  - intros Hbeyond. destruct (beyond_edge _ _ _ _ Hbeyond) as [Hlevel [|[Hc Hp]]]; [auto|].
    split; [easy | right; split; [|now apply along_one_line]]. unfold facing.
    destruct Hc as (-> & -> & ->). ring.
  - intros [Hlevel [Hfacing|(_ & Hother & [Hout|Hout])]];
      [now apply folded | now apply sticks_out |].
    apply sticks_out in Hout; [|congruence]. revert Hout. reordered.
Qed.
