(** When two triangles meet: on an edge, in one plane, and on the line of both planes. *)

From Coq Require Import List Reals Lra Lia.
From Plumbline Require Import Triangles.Space Triangles.Lines.
Import ListNotations.
Local Open Scope R_scope.

Definition triangles_meet (a b c p q r : point3) := meet (in_triangle a b c) (in_triangle p q r).

Lemma meet_turn a b c p q r : triangles_meet b c a p q r -> triangles_meet a b c p q r.
Proof. intros (x & Hfirst%in_triangle_turn & Hsecond). now exists x. Qed.

Lemma meet_swap a b c p q r : triangles_meet a c b p q r -> triangles_meet a b c p q r.
Proof. intros (x & Hfirst%in_triangle_swap & Hsecond). now exists x. Qed.

Lemma meet_turn_second a b c p q r : triangles_meet a b c q r p -> triangles_meet a b c p q r.
Proof. intros (x & Hfirst & Hsecond%in_triangle_turn). now exists x. Qed.

Lemma meet_swap_second a b c p q r : triangles_meet a b c p r q -> triangles_meet a b c p q r.
Proof. intros (x & Hfirst & Hsecond%in_triangle_swap). now exists x. Qed.

Lemma meet_symmetric a b c p q r : triangles_meet p q r a b c -> triangles_meet a b c p q r.
Proof. intros (x & Hfirst & Hsecond). now exists x. Qed.

Lemma beside_plane a b c p q r :
  agree3 (height p q r a) (height p q r b) (height p q r c) -> ~ triangles_meet a b c p q r.
Proof.
  intros Hagree (x & (u & v & w & Hweights & ->) & Hlevel%height_in_triangle).
  rewrite height_of_mix in Hlevel by apply Hweights. revert Hlevel. now apply agreeing_mean.
Qed.

(** * Edges *)

Definition edge_meets a b c p q r :=
  line_meets false p q r a b \/ line_meets false p q r b c \/ line_meets false p q r c a.

Lemma edge_meets_iff a b c p q r : edge_meets a b c p q r <->
  meet (on_edge a b c) (in_triangle p q r).
Proof.
  unfold edge_meets. rewrite !line_meets_segment. split.
  - intros [H|[H|H]]; destruct H as (x & Hin & Hedge); exists x; unfold on_edge; auto.
  - intros (x & [Hedge|[Hedge|Hedge]] & Hin); [left | right; left | right; right]; now exists x.
Qed.

(** Four directions in space depend on each other, so a common point can move in both triangles. *)
Lemma meet_at_edges a b c p q r : triangles_meet a b c p q r <-> edge_meets a b c p q r \/
  edge_meets p q r a b c.
Proof.
  rewrite !edge_meets_iff.
  split; [|intros [(x & Hedge%on_edge_in_triangle & Hin)|(x & Hedge%on_edge_in_triangle & Hin)];
    now exists x].
  intros (x & (u & v & w & Hfirst & ->) & l & m & n & Hsecond & [= Hx Hy Hz]).
  pose (form (axis : point3 -> R) i :=
    nth i [axis b - axis a; axis c - axis a; axis p - axis q; axis p - axis r] 0).
  destruct (underdetermined 4 [form cx; form cy; form cz]) as (d & (i & Hi & Hmoves) & Hforms);
    [auto|].
  rewrite !Forall_cons_iff in Hforms. destruct Hforms as (Dx & Dy & Dz & _). cbn in Dx, Dy, Dz.
  assert (Hsome : d 0%nat <> 0 \/ d 1%nat <> 0 \/ d 2%nat <> 0 \/ d 3%nat <> 0)
    by (destruct i as [|[|[|[|]]]]; auto; lia).
  clear i Hi Hmoves. revert Dx Dy Dz Hsome. generalize (d 0%nat) (d 1%nat) (d 2%nat) (d 3%nat).
  intros dv dw dm dn Dx Dy Dz Hsome. unfold are_weights in Hfirst, Hsecond.
  by_pivot [(u, - dv - dw); (v, dv); (w, dw); (l, - dm - dn); (m, dm); (n, dn)] k Hk;
    [clear - Hfirst Hsecond; tauto | clear - Hsome; lra |].
  assert (Hsame : mix (u + k * (- dv - dw)) (v + k * dv) (w + k * dw) a b c =
    mix (l + k * (- dm - dn)) (m + k * dm) (n + k * dn) p q r).
  { clear - Hx Hy Hz Dx Dy Dz. apply (f_equal (Rmult k)) in Dx, Dy, Dz. same_point; lra. }
  clear Hx Hy Hz Dx Dy Dz Hsome. destruct Hk as (_ & Hweights & Hzero).
  assert (Hleft : are_weights (u + k * (- dv - dw)) (v + k * dv) (w + k * dw))
    by (clear Hzero; unfold are_weights; lra).
  assert (Hright : are_weights (l + k * (- dm - dn)) (m + k * dm) (n + k * dn))
    by (clear Hzero; unfold are_weights; lra).
  rewrite <- 2 or_assoc in Hzero. clear Hweights Hfirst Hsecond.
  destruct Hzero as [Hzero|Hzero]; [left | right]; eexists.
  - split; [apply on_edge_by_weights; split; [exact Hleft | tauto] | rewrite Hsame;
      now do 3 eexists; split; [exact Hright|]].
  - split; [apply on_edge_by_weights; split; [exact Hright | tauto] | rewrite <- Hsame;
      now do 3 eexists; split; [exact Hleft|]].
Qed.

(** * One plane *)

Lemma meet_in_plane view a b c p q r : In view [xy; yz; zx] ->
  height p q r a = 0 -> height p q r b = 0 -> height p q r c = 0 ->
    side (view p) (view q) (view r) <> 0 ->
  triangles_meet a b c p q r <-> shadows_meet (view a) (view b) (view c) (view p) (view q) (view r).
Proof.
  intros Hview Ha Hb Hc Harea.
  assert (Hmix : forall u v w a b c, view (mix u v w a b c) = mean u v w (view a) (view b) (view c))
    by (now destruct Hview as [<-|[<-|[<-|[]]]]).
  assert (Hfaithful : forall x y, height p q r x = 0 -> height p q r y = 0 -> view x = view y ->
    x = y).
  { clear - Hview Harea. intros x y. rewrite !height_by_normal. intros Hx Hy.
    destruct Hview as [<-|[<-|[<-|[]]]]; intros [= Hfirst Hsecond]; rewrite Hfirst, Hsecond in Hx;
      apply same_coordinates; try assumption; refine (Rmult_eq_reg_l _ _ _ _ Harea); lra. }
  split.
  - intros (x & (u & v & w & Hfirst & Hx) & l & m & n & Hsecond & Hy). exists (view x).
    split; [exists u, v, w; rewrite Hx | exists l, m, n; rewrite Hy]; auto.
  - intros (x & (u & v & w & Hfirst & ->) & l & m & n & Hsecond & Hsame). exists (mix u v w a b c).
    split; [now exists u, v, w | exists l, m, n; split; [easy|]]. apply Hfaithful.
    + rewrite height_of_mix, Ha, Hb, Hc by apply Hfirst. ring.
    + apply height_in_plane, Hsecond.
    + now rewrite !Hmix.
Qed.

(** * Two planes *)

Definition alone_above (A B C : R) := 0 < A /\ B <= 0 /\ C <= 0.

(** The plane of pqr cuts a segment from the triangle, between two edges of its lone corner. *)
Lemma section a b c p q r : alone_above (height p q r a) (height p q r b) (height p q r c) ->
  exists s t, 0 < s /\ 0 < t /\ forall x,
    in_triangle a b c x /\ height p q r x = 0 <-> in_segment (along s a b) (along t a c) x.
Proof.
  intros (HA & HB & HC).
  assert (Hcut : forall y, height p q r y <= 0 -> exists s, 0 < s <= 1 /\ s * height p q r y =
    (s - 1) * height p q r a).
  { intros y. generalize (height p q r y) (height p q r a) HA. clear. intros B A HA HB.
    exists (A / (A - B)).
    assert (A / (A - B) * (A - B) = A) by (field; lra). split; [nra | lra]. }
  destruct (Hcut b HB) as (s & Hs & Hb), (Hcut c HC) as (t & Ht & Hc). clear Hcut HB HC.
  exists s, t. do 2 (split; [easy|]). intros x. split.
  - intros [(u & v & w & (Hu & Hv & Hw & Hsum) & ->) Hlevel].
    rewrite height_of_mix in Hlevel by easy.
    assert (exists j k, v = j * s /\ w = k * t) as (j & k & -> & ->)
      by (exists (v / s), (w / t); split; field; lra).
    assert (Hj : j = 1 - k).
    { apply (f_equal (Rmult j)) in Hb. apply (f_equal (Rmult k)) in Hc.
      replace u with (1 - j * s - k * t) in Hlevel by lra.
      apply (Rmult_eq_reg_l (height p q r a)); lra. }
    exists k. replace u with (1 - j * s - k * t) by lra. subst j.
    split; [clear - Hv Hw Hs Ht; nra | same_point; ring].
  - intros Hx. split.
    + refine (triangle_convex _ _ _ _ _ _ _ _ Hx); [|apply in_triangle_swap]; apply first_edge;
        eexists;
        (split; [|reflexivity]); lra.
    + destruct Hx as (k & _ & ->). rewrite !height_along, Hb, Hc. ring.
Qed.

Lemma on_section a b c p q r y x : height a b c y <> 0 -> height p q r a <> 0 ->
  height p q r b = 0 -> height p q r c = 0 -> height a b c x = 0 -> height p q r x = 0 ->
  exists k, x = along k b c.
Proof.
  intros Hsolid Ha Hb Hc Hplane Hlevel. destruct (flat_or_not a b c) as [(Hx & Hy & Hz)|Harea].
  - destruct Hsolid. rewrite height_by_normal, Hx, Hy, Hz. ring.
  - destruct (plane_weights a b c x Harea Hplane) as (u & v & w & Hsum & -> & _).
    rewrite height_of_mix, Hb, Hc in Hlevel by easy.
    assert (u = 0) as -> by (apply (Rmult_eq_reg_r (height p q r a)); lra).
    exists w. replace v with (1 - w) by lra. same_point; ring.
Qed.

Lemma order_along a p b c j k : height a p (along j b c) (along k b c) = (k - j) * height a p b c.
Proof. algebra. Qed.

Lemma intervals_meet a b c p q r :
  alone_above (height p q r a) (height p q r b) (height p q r c) ->
  alone_above (height a b c p) (height a b c q) (height a b c r) ->
  triangles_meet a b c p q r <-> 0 <= height a p b q /\ 0 <= height a p r c.
Proof.
  intros Ha Hp. destruct (section _ _ _ _ _ _ Ha) as (s & t & Hs & Ht & Hfirst),
    (section _ _ _ _ _ _ Hp) as (m & n & Hm & Hn & Hsecond), Ha as [Ha _], Hp as [Hp _].
  assert (Hscaled : forall x, height a (along s a b) (along t a c) x = s * t * height a b c x)
    by (intros; algebra).
  assert (Hwidth : height a p (along s a b) (along t a c) = s * t * height a b c p) by algebra.
  assert (Hother : height a p (along n p r) (along m p q) = m * n * height p q r a) by algebra.
  assert (Hlow : height a p (along s a b) (along m p q) = s * m * height a p b q) by algebra.
  assert (Hhigh : height a p (along n p r) (along t a c) = n * t * height a p r c) by algebra.
  assert (Hpositive : forall x y z, 0 < x -> 0 < y -> 0 < z -> 0 < x * y * z)
    by auto using Rmult_lt_0_compat.
  assert (Hlong := Hpositive _ _ _ Hs Ht Hp). assert (Hlonger := Hpositive _ _ _ Hm Hn Ha).
  revert Hfirst Hsecond Hscaled Hwidth Hother Hlow Hhigh.
  generalize (along s a b) (along t a c) (along m p q) (along n p r). intros B C Q R. intros.
  assert (Hline : forall x, in_segment Q R x -> exists k, x = along k B C).
  { intros x [Hlevel%height_in_triangle Hplane]%Hsecond.
    apply (on_section a B C p q r p); rewrite ?Hscaled, ?Hplane;
      try lra; apply Hfirst, segment_ends. }
  destruct (Hline Q) as [high ->]; [apply segment_ends|].
  destruct (Hline R) as [low ->]; [apply segment_ends|].
  destruct (along_ends B C) as (HB & HC & _). rewrite <- HB in Hlow at 1.
  rewrite <- HC in Hhigh at 2.
  rewrite order_along in Hother, Hlow, Hhigh. rewrite <- Hwidth in Hlong.
  rewrite <- Hother in Hlonger.
  assert (Hsigns : forall x y z k, 0 < x -> 0 < y -> k * height a p B C = x * y * z -> 0 <= z <->
    0 <= k).
  { clear - Hlong. intros x y z k Hx Hy. generalize (Rmult_lt_0_compat x y Hx Hy) Hlong.
    generalize (x * y) (height a p B C). clear. split; intros; nra. }
  rewrite (Hsigns _ _ _ _ Hs Hm Hlow), (Hsigns _ _ _ _ Hn Ht Hhigh).
  assert (Horder : low < high) by (clear - Hlong Hlonger; nra).
  assert (Hinner : forall k, along k (along high B C) (along low B C) =
    along (high + k * (low - high)) B C)
    by (intros; same_point; ring).
  clear - Hfirst Hsecond Horder Hinner Hlong. split.
  - intros (x & Hin & Hother).
    destruct (proj1 (Hfirst x)) as (j & Hj & Hx), (proj1 (Hsecond x)) as (k & Hk & Hy);
      auto using height_in_triangle.
    assert (Hsame := order_along a p B C j (high + k * (low - high))).
    rewrite <- Hinner, <- Hx, <- Hy in Hsame. replace (height a p x x) with 0 in Hsame by algebra.
    symmetry in Hsame.
    apply Rmult_integral in Hsame as [Hsame|]; [clear - Hsame Hj Hk Horder; nra | lra].
  - intros [Hhigh Hlow].
    assert (exists j, 0 <= j <= 1 /\ low <= j <= high) as (j & Hj & Hwithin)
      by (destruct (Rle_lt_dec low 0); [exists 0 | exists low]; lra).
    destruct (Crossing.fraction_between high low j) as (k & Hk & Hsame); [now right|].
    exists (along j B C). split; [apply Hfirst; now exists j | apply Hsecond; exists k].
    now rewrite Hinner, <- Hsame.
Qed.
