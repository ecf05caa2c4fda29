(** When a segment or a ray meets a segment or a triangle in the plane. *)

From Coq Require Import Reals Lra.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Triangles Rings.Crossing Triangles.Weights.
From Plumbline Require Export Overlay.Rays.
From Plumbline Require Trusted.Spec.
Local Open Scope R_scope.

Definition along2 (t : R) (p q : point2) := mean (1 - t) t 0 p q q.
Definition in_shadow (a b c x : point2) := exists u v w, are_weights u v w /\ x = mean u v w a b c.

Ltac same_point2 := unfold along2, mean; cbn [fst snd]; apply (f_equal2 pair).

(** * On one axis *)

Definition overlap ray (a b p q : R) :=
  exists t s, in_range ray t /\ 0 <= s <= 1 /\ p + t * (q - p) = a + s * (b - a).

Definition reaches_down_to (ray : bool) (limit p q : R) :=
  p <= limit \/ q <= limit \/ ray = true /\ q < p.

Lemma reaches ray limit p q t : in_range ray t -> p + t * (q - p) <= limit ->
  reaches_down_to ray limit p q.
Proof.
  intros [Ht Hend] Hlow. destruct (Rle_lt_dec p q); [left; clear Hend; nra | right].
  destruct Hend; [auto | left; nra].
Qed.

Lemma reaches_exactly ray limit p q : limit < p -> reaches_down_to ray limit p q ->
  exists t, in_range ray t /\ p + t * (q - p) = limit.
Proof.
  unfold reaches_down_to. intros Habove Hreaches.
  destruct (root_of_falling ray (p - limit) (q - limit)) as [_ (t & Ht & Hroot)];
    [intuition lra ..|].
  exists t. split; [easy | lra].
Qed.

Lemma overlap_by_limits ray a b p q : overlap ray a b p q <->
  reaches_down_to ray (Rmax a b) p q /\ reaches_down_to ray (Rmax (- a) (- b)) (- p) (- q).
Proof.
  assert (Hwithin : forall x, within a b x <-> x <= Rmax a b /\ - x <= Rmax (- a) (- b))
    by (intros x; unfold within, Rmax; do 2 destruct (Rle_dec _ _); lra).
  assert (Hlimits : - Rmax (- a) (- b) <= Rmax a b) by (unfold Rmax; do 2 destruct (Rle_dec _ _);
    lra).
  split.
  - intros (t & s & Ht & [Hlow Hhigh]%(within_fraction a b)%Hwithin & Hsame).
    split; apply (reaches _ _ _ _ t Ht); lra.
  - intros [Hdown Hup].
    enough (exists t, in_range ray t /\ within a b (p + t * (q - p)))
      as (t & Ht & (s & Hs & Hx)%fraction_between)
      by now exists t, s.
    setoid_rewrite Hwithin. destruct (Rlt_le_dec (Rmax a b) p) as [Habove|];
      [|destruct (Rlt_le_dec (Rmax (- a) (- b)) (- p)) as [Hbelow|]].
    + destruct (reaches_exactly _ _ _ _ Habove Hdown) as (t & Ht & Hx). exists t.
      split; [easy | lra].
    + destruct (reaches_exactly _ _ _ _ Hbelow Hup) as (t & Ht & Hx). exists t. split; [easy | lra].
    + exists 0. unfold in_range. split; [split; [|right]|]; lra.
Qed.

(** * A segment *)

Definition meets_segment ray (a b p q : point2) :=
  exists t s, in_range ray t /\ 0 <= s <= 1 /\ along2 t p q = along2 s a b.

Section Segment.
Variables (ray : bool) (a b p q : point2).
Let A := side p q a.
Let B := side p q b.
Let P := side a b p.
Let Q := side a b q.

Lemma same_rise : A - B = Q - P.
Proof. unfold A, B, P, Q. by_coordinates. Qed.

Lemma common_point t s : along2 t p q = along2 s a b -> (1 - s) * A + s * B = 0 /\
  (1 - t) * P + t * Q = 0.
Proof.
  intros Hsame. split; [transitivity (side p q (along2 s a b)); [|rewrite <- Hsame] |
    transitivity (side a b (along2 t p q)); [|rewrite Hsame]]; unfold A, B, P, Q, along2,
      mean; by_coordinates.
Qed.

Lemma roots_coincide t s : A <> B -> (1 - s) * A + s * B = 0 -> (1 - t) * P + t * Q = 0 ->
  along2 t p q = along2 s a b.
Proof.
  intros Hcross Hs Ht. assert (Hrise := same_rise).
  assert (Hx : (Q - P) * fst p - P * (fst q - fst p) = (A - B) * fst a + A * (fst b - fst a))
    by (unfold A, B, P, Q; by_coordinates).
  assert (Hy : (Q - P) * snd p - P * (snd q - snd p) = (A - B) * snd a + A * (snd b - snd a))
    by (unfold A, B, P, Q; by_coordinates).
  clearbody A B P Q. assert (HP : P = - t * (A - B)) by (rewrite Hrise; lra).
  rewrite <- Hrise, HP in Hx, Hy. assert (HA : A = s * (A - B)) by lra. set (rise := A - B) in *.
  rewrite HA in Hx, Hy. same_point2; apply (Rmult_eq_reg_l rise); lra || (unfold rise; lra).
Qed.

(** The gaps between points of the two are parallel, so one of two gaps along the axes is none. *)
Lemma collinear_meet : A = 0 -> B = 0 -> P = 0 -> overlap ray (fst a) (fst b) (fst p) (fst q) ->
  overlap ray (snd a) (snd b) (snd p) (snd q) -> meets_segment ray a b p q.
Proof.
  intros HA HB HP (t & s & Ht & Hs & Hx) (t' & s' & Ht' & Hs' & Hy).
  pose (gap (axis : point2 -> R) t s :=
    axis p + t * (axis q - axis p) - (axis a + s * (axis b - axis a))).
  assert (Hparallel : gap fst t' s' * gap snd t s - gap fst t s * gap snd t' s' =
    (t - t') * A + (s - s') * P + (t * s' - t' * s) * (B - A)) by (unfold gap, A, B,
      P; by_coordinates).
  assert (Hproduct : gap fst t' s' * gap snd t s = 0).
  { replace (gap fst t s) with 0 in Hparallel by (unfold gap; lra). rewrite HA, HB, HP in Hparallel.
    lra. }
  clear Hparallel. apply Rmult_integral in Hproduct as [Hgap|Hgap]; [exists t', s' | exists t, s];
    (do 2 (split; [assumption|])); unfold gap in Hgap; same_point2; lra.
Qed.

Lemma meets_segment_by_sides : meets_segment ray a b p q <->
  B < A /\ B <= 0 <= A /\ P <= 0 /\ (ray = true \/ 0 <= Q) \/
  A < B /\ A <= 0 <= B /\ 0 <= P /\ (ray = true \/ Q <= 0) \/
  A = 0 /\ B = 0 /\ P = 0 /\
    overlap ray (fst a) (fst b) (fst p) (fst q) /\ overlap ray (snd a) (snd b) (snd p) (snd q).
Proof.
  assert (Hrise := same_rise). split.
  - intros (t & s & Ht & Hs & Hsame). destruct (common_point t s Hsame) as [Hon Hroot].
    destruct (Rtotal_order B A) as [Horder|[Horder|Horder]]; [left | right; right | right; left].
    + split; [easy | split; [clear - Hs Hon Horder; nra | apply root_of_rising; [lra | eauto]]].
    + replace Q with P in Hroot by lra. rewrite Horder in *. do 3 (split; [lra|]).
      injection Hsame as Hx Hy. split; exists t, s; (do 2 (split; [assumption|])); lra.
    + split; [easy | split; [clear - Hs Hon Horder; nra | apply root_of_falling; [lra | eauto]]].
  - intros [(Horder & Hends & Hroot)|[(Horder & Hends & Hroot)|(? & ? & ? & ? & ?)]];
      [| |now apply collinear_meet].
    1: apply root_of_rising in Hroot as (t & Ht & Hroot); [|lra].
    2: apply root_of_falling in Hroot as (t & Ht & Hroot); [|lra].
    all: assert (Hs : A / (A - B) * (A - B) = A) by (field; lra); exists t, (A / (A - B)).
    all: split; [easy | split; [clear - Hs Horder Hends; nra | apply roots_coincide; lra]].
Qed.
End Segment.

(** * A triangle *)

Definition agree3 (u v w : R) := 0 < u /\ 0 < v /\ 0 < w \/ u < 0 /\ v < 0 /\ w < 0.
Definition surrounds (a b c p : point2) := agree3 (side b c p) (side c a p) (side a b p).

Lemma agreeing_mean u v w A B C : are_weights u v w -> agree3 A B C -> u * A + v * B + w * C <> 0.
Proof.
  intros (Hu & Hv & Hw & Hsum).
  assert (Hterm : forall k X, 0 <= k -> 0 < X -> k = 0 /\ k * X = 0 \/ 0 < k * X).
  { intros k X [Hk| <-] HX; [right; now apply Rmult_lt_0_compat | lra]. }
  intros [(HA & HB & HC)|Hnegative];
    [|assert (0 < - A /\ 0 < - B /\ 0 < - C) as (HA & HB & HC) by lra];
    generalize (Hterm _ _ Hu HA) (Hterm _ _ Hv HB) (Hterm _ _ Hw HC); lra.
Qed.

Definition meets_shadow ray (a b c p q : point2) :=
  exists t, in_range ray t /\ in_shadow a b c (along2 t p q).

Lemma by_areas a b c p : side a b c <> 0 -> exists u v w, u + v + w = 1 /\ p = mean u v w a b c /\
  (surrounds a b c p <-> 0 < u /\ 0 < v /\ 0 < w).
Proof.
  intros Harea. assert (Hmean : exists u v w, u + v + w = 1 /\ p = mean u v w a b c).
  { exists (side b c p / side a b c), (side c a p / side a b c), (side a b p / side a b c).
    rewrite (surjective_pairing p) at 4. unfold side, Spec.orient2d, Spec.det2 in *.
    split; [|same_point2]; now field. }
  destruct Hmean as (u & v & w & Hsum & ->). exists u, v, w. do 2 (split; [easy|]).
  unfold surrounds, agree3. destruct (sides_of_mean u v w a b c Hsum) as (-> & -> & ->).
  generalize (side a b c) Harea. clear - Hsum. intros area [Hsign|Hsign]%Rdichotomy.
  all: split; [intros [(? & ? & ?)|(? & ? & ?)]; repeat split; nra | intros (? & ? & ?)].
  all: [> right | left]; repeat split; nra.
Qed.

Lemma surrounded_is_in a b c p : surrounds a b c p -> in_shadow a b c p.
Proof.
  intros Hsurrounds. destruct (by_areas a b c p) as (u & v & w & Hsum & Hp & Hsigns).
  - rewrite <- (sides_add a b c p). destruct Hsurrounds; lra.
  - exists u, v, w. apply Hsigns in Hsurrounds. split; [unfold are_weights; lra | easy].
Qed.

(** From a point of a triangle, one meets an edge on the way to any point that is not inside. *)
Lemma exits a b c x p : in_shadow a b c x -> surrounds a b c p \/
  exists k u v w, 0 <= k <= 1 /\ are_on_edge u v w /\ along2 k x p = mean u v w a b c.
Proof.
  intros (u & v & w & Hweights & ->). destruct (Req_dec (side a b c) 0) as [Hflat|Harea].
  - right. exists 0.
    assert (exists du dv dw, du + dv + dw = 0 /\ (du <> 0 \/ dv <> 0) /\ mean du dv dw a b c =
      (0, 0))
      as (du & dv & dw & Hsum & Hmoves & [= Hx Hy]).
    { unfold side, Spec.orient2d, Spec.det2 in Hflat.
      destruct (Req_dec (fst b) (fst c)) as [Hx|]; [destruct (Req_dec (snd b) (snd c)) as [Hy|]|];
        [exists 0, 1, (-1) | exists (snd b - snd c), (snd c - snd a), (snd a - snd b) |
         exists (fst b - fst c), (fst c - fst a), (fst a - fst b)]; (split;
           [lra | split; [lra | same_point2; lra]]). }
    destruct (sideways u v w du dv dw) as (k & _ & Hedge); try assumption.
    do 3 eexists. split; [lra | split; [exact Hedge|]].
    apply (f_equal (Rmult k)) in Hx, Hy. same_point2; lra.
  - destruct (by_areas a b c p Harea) as (u' & v' & w' & Hsum & Hp & ->).
    assert (Hcases : 0 < u' /\ 0 < v' /\ 0 < w' \/ (u' <= 0 \/ v' <= 0 \/ w' <= 0)) by lra.
    destruct Hcases as [|Hout]; [now left | right].
    destruct (towards u v w u' v' w') as (k & Hk & Hedge); try assumption.
    exists k. do 3 eexists. split; [easy | split; [exact Hedge|]]. rewrite Hp. same_point2; ring.
Qed.

Definition meets_edges ray a b c p q :=
  meets_segment ray a b p q \/ meets_segment ray b c p q \/ meets_segment ray c a p q.

Lemma meets_edges_iff ray a b c p q : meets_edges ray a b c p q <->
  exists t u v w, in_range ray t /\ are_on_edge u v w /\ along2 t p q = mean u v w a b c.
Proof.
  unfold are_on_edge, are_weights. split.
  - intros [H|[H|H]]; destruct H as (t & s & Ht & Hs & Hsame); exists t; rewrite Hsame;
      [exists (1 - s), s, 0 | exists 0, (1 - s), s | exists s, 0, (1 - s)];
      (split; [easy | split; [lra | same_point2; ring]]).
  - intros (t & u & v & w & Ht & [Hweights [Hzero|[Hzero|Hzero]]] & Hsame);
      [right; left; exists t, w; replace v with (1 - w) in Hsame by lra |
       right; right; exists t, u; replace w with (1 - u) in Hsame by lra |
       left; exists t, v; replace u with (1 - v) in Hsame by lra];
      rewrite Hsame, Hzero; (split; [easy | split; [lra | same_point2; ring]]).
Qed.

Lemma meets_shadow_by_edges ray a b c p q :
  meets_shadow ray a b c p q <-> surrounds a b c p \/ meets_edges ray a b c p q.
Proof.
  rewrite meets_edges_iff. split.
  - intros (t & [Ht Hend] & [Hsurrounds|(k & u & v & w & Hk & Hedge & Hsame)]%(exits a b c _ p));
      [now left | right].
    exists ((1 - k) * t), u, v, w. rewrite <- Hsame. split; [|split; [easy | same_point2; ring]].
    clear - Ht Hend Hk. split; [clear Hend; nra | destruct Hend; [auto | right; nra]].
  - intros [Hin%surrounded_is_in|(t & u & v & w & Ht & [Hweights _] & Hsame)].
    + exists 0. split; [split; [|right]; lra|]. replace (along2 0 p q) with p; [easy|].
      destruct p. same_point2; ring.
    + exists t. split; [easy | now exists u, v, w].
Qed.

Definition shadows_meet (a b c p q r : point2) := exists x, in_shadow a b c x /\ in_shadow p q r x.

Lemma shadows_meet_by_edges a b c p q r : shadows_meet a b c p q r <->
  meets_shadow false p q r a b \/ meets_shadow false p q r b c \/ meets_shadow false p q r c a \/
  surrounds a b c p.
Proof.
  assert (Hcorner : p = mean 1 0 0 p q r) by (destruct p; same_point2; ring).
  unfold meets_shadow, in_range. split.
  - intros (x & [|(k & u & v & w & Hk & [Hweights Hzero] & Hsame)]%(exits a b c x p) & Hother);
      [tauto|].
    assert (Hin : in_shadow p q r (mean u v w a b c)).
    { rewrite <- Hsame. destruct Hother as (l & m & n & (Hl & Hm & Hn & Hsum) & ->).
      exists ((1 - k) * l + k), ((1 - k) * m), ((1 - k) * n). split; [|same_point2; ring].
      clear - Hk Hl Hm Hn Hsum. repeat split; nra. }
    unfold are_weights in Hweights. clear Hsame Hcorner Hother.
    destruct Hzero as [-> |[-> | ->]];
      [right; left; exists w; replace v with (1 - w) in Hin by lra |
       right; right; left; exists u; replace w with (1 - u) in Hin by lra |
       left; exists v; replace u with (1 - v) in Hin by lra];
      (split; [split; [|right]; lra|]); refine (eq_ind _ _ Hin _ _); same_point2; ring.
  - intros [H|[H|[H|Hin%surrounded_is_in]]].
    1-3: destruct H as (t & [Ht [|Hend]] & Hin); [easy|]; eexists; split; [|exact Hin].
    1: exists (1 - t), t, 0.
    2: exists 0, (1 - t), t.
    3: exists t, 0, (1 - t).
    1-3: split; [unfold are_weights; lra | same_point2; ring].
    exists p. split; [easy|]. exists 1, 0, 0. split; [unfold are_weights; lra | easy].
Qed.
