(** The triangles above a point count as the triangles on any ray from it do.

    Join each triangle to an apex behind the ray's start. The four faces of that tetrahedron count
    1 if the start is inside it, which is when the ray hits the triangle. In a closed mesh the
    faces at the apex cancel. *)

From Coq Require Import List ZArith Reals Lra Lia Permutation Classical_Prop.
From Plumbline Require Import Trusted.Statements Trusted.Solids Arith.Doubles Overlay.Sums
  Triangles.Space Triangles.Lines Triangles.Quadrangles.
From Plumbline Require Trusted.Spec.
Import ListNotations.
Local Open Scope R_scope.

Section Point.
Variable x : point3.

Definition shadow_turns a b c := rays (xy x) (xy a) (xy b) (xy c).

Definition above (a b c : point3) : Z :=
  match sign (height a b c x) with
  | Z0 => 0 | Zneg _ => Z.max (shadow_turns a b c) 0 | Zpos _ => Z.min (shadow_turns a b c) 0
  end.

Lemma turns_swap a b c : shadow_turns a c b = (- shadow_turns a b c)%Z.
Proof.
  unfold shadow_turns, rays.
  rewrite (ray_swap _ (xy c) (xy a)), (ray_swap _ (xy b) (xy c)), (ray_swap _ (xy a) (xy b)). lia.
Qed.

Lemma above_swap a b c : above a c b = (- above a b c)%Z.
Proof.
  unfold above. rewrite height_swap, turns_swap, sign_opposite.
  each_sign (height a b c x); cbn; lia.
Qed.

Lemma above_cases a b c : ~ in_triangle a b c x -> (shadow_turns a b c = 0 /\ above a b c = 0)%Z \/
  exists y, in_triangle a b c y /\ xy y = xy x /\
    (cz x < cz y /\ above a b c = shadow_turns a b c \/ cz y < cz x /\ above a b c = 0%Z).
Proof.
  intros Hoff. unfold above, shadow_turns.
  destruct (rays_cases (xy x) (xy a) (xy b) (xy c)) as [[-> _]|Hsigned];
    [left; now destruct (sign _) | right].
  rewrite sides_add in Hsigned.
  destruct (by_areas (xy a) (xy b) (xy c) (xy x)) as (u & v & w & Hsum & Hx & _);
    [destruct Hsigned as [[]|[]]; lra|].
  destruct (sides_of_mean u v w (xy a) (xy b) (xy c) Hsum) as (Hu & Hv & Hw).
  rewrite <- Hx in Hu, Hv, Hw.
  assert (Hheight : height a b c x = side (xy a) (xy b) (xy c) * (cz x - cz (mix u v w a b c))).
  { injection Hx as Hcx Hcy. rewrite height_by_normal, Hcx, Hcy. replace w with (1 - u - v) by lra.
    algebra. }
  rewrite Hu, Hv, Hw in Hsigned. rewrite Hheight, sign_product. clear Hu Hv Hw Hheight.
  set (area := side _ _ _) in *. clearbody area.
  assert (Hin : in_triangle a b c (mix u v w a b c)).
  { exists u, v, w. split; [|easy]. clear - Hsigned Hsum.
    destruct Hsigned as [(_ & ? & ? & ? & ?)|(_ & ? & ? & ? & ?)];
      repeat split; nra. }
  exists (mix u v w a b c). do 2 (split; [easy|]).
  each_sign (cz x - cz (mix u v w a b c)); [left | | right].
  2: destruct Hoff; injection Hx as Hcx Hcy; replace x with (mix u v w a b c);
    [easy | apply same_coordinates; easy || lra].
  all: split; [lra|]; destruct Hsigned as [(-> & _ & _ & _ & ?)|(-> & _ & _ & _ & ?)];
    each_sign area; reflexivity || lra.
Qed.

Lemma turns_range a b c : (-1 <= shadow_turns a b c <= 1)%Z.
Proof.
  unfold shadow_turns.
  now destruct (rays_cases (xy x) (xy a) (xy b) (xy c)) as [[-> _]|[[-> _]|[-> _]]].
Qed.

Definition is_beside (a b c p : R) := a < p /\ b < p /\ c < p \/ p < a /\ p < b /\ p < c.

Lemma beside_counts_nothing a b c :
  is_beside (cx a) (cx b) (cx c) (cx x) \/ is_beside (cy a) (cy b) (cy c) (cy x) ->
  ~ in_triangle a b c x /\ above a b c = 0%Z.
Proof.
  intros Hbeside. assert (Hclear : forall y, in_triangle a b c y -> xy y <> xy x).
  { intros y (u & v & w & Hweights & ->) [= Hx Hy].
    enough (Haxis : forall i j k p, is_beside i j k p -> u * i + v * j + w * k <> p)
      by (now destruct Hbeside as [Haside%Haxis|Haside%Haxis]).
    intros i j k p Haside Hmean. apply (agreeing_mean u v w (i - p) (j - p) (k - p) Hweights).
    - unfold agree3, is_beside in *. lra.
    - destruct Hweights as (_ & _ & _ & Hsum). replace w with (1 - u - v) in * by lra. lra. }
  assert (Hoff : ~ in_triangle a b c x) by now intros Hin%Hclear. split; [easy|].
  now destruct (above_cases a b c Hoff) as [|(y & Hy%Hclear & Hsame & _)].
Qed.

Variable q : point3.
Hypothesis is_ray : q <> x.
Let apex := along (-1) x q.

Definition faces (f : point3 -> point3 -> point3 -> Z) a b c :=
  (f a b c - f apex a b - f apex b c - f apex c a)%Z.

Lemma turns_cancel_out a b c : faces shadow_turns a b c = 0%Z.
Proof. unfold faces, shadow_turns, rays. rewrite !(ray_swap _ (xy apex)). lia. Qed.

(** * The ray misses *)

Definition in_cone a b c y := exists l z, 0 <= l <= 1 /\ in_triangle a b c z /\ y = along l z apex.

Lemma cone_by_weights a b c y :
  in_cone a b c y <-> exists u v w, (0 <= u /\ 0 <= v /\ 0 <= w /\ u + v + w <= 1) /\
  y = mix 1 (1 - u - v - w) 0 (mix u v w a b c) apex apex.
Proof.
  split.
  - intros (l & z & Hl & (u & v & w & (Hu & Hv & Hw & Hsum) & ->) & ->).
    exists ((1 - l) * u), ((1 - l) * v), ((1 - l) * w).
    split; [clear - Hl Hu Hv Hw Hsum; repeat split; nra | replace w with (1 - u - v) by lra;
      same_point; ring].
  - intros (u & v & w & (Hu & Hv & Hw & Hsum) & ->). exists (1 - u - v - w).
    assert (exists l m n, are_weights l m n /\ u = (u + v + w) * l /\ v = (u + v + w) * m /\ w =
      (u + v + w) * n)
      as (l & m & n & Hweights & Hl & Hm & Hn).
    { unfold are_weights. destruct (Req_dec (u + v + w) 0); [exists 1, 0, 0; lra|].
      exists (u / (u + v + w)), (v / (u + v + w)), (w / (u + v + w)).
      repeat split; try (now field); apply Rmult_le_pos; try easy; apply Rlt_le, Rinv_0_lt_compat;
        lra. }
    exists (mix l m n a b c). split; [lra | split; [now exists l, m, n|]].
    replace (1 - u - v - w) with (1 - (u + v + w)) by ring. revert Hl Hm Hn. generalize (u + v + w).
    intros s -> -> ->.
    same_point; ring.
Qed.

Lemma cone_convex a b c y z k : in_cone a b c y -> in_cone a b c z -> 0 <= k <= 1 ->
  in_cone a b c (along k y z).
Proof.
  rewrite !cone_by_weights.
  intros (u & v & w & (Hu & Hv & Hw & Hsum) & ->) (l & m & n & (Hl & Hm & Hn & Hall) & ->) Hk.
  assert (Hmean : forall i j, 0 <= i -> 0 <= j -> 0 <= (1 - k) * i + k * j)
    by (clear - Hk; intros; nra).
  exists ((1 - k) * u + k * l), ((1 - k) * v + k * m), ((1 - k) * w + k * n).
  split; [|same_point; ring].
  repeat split; auto. generalize (Hmean (1 - u - v - w) (1 - l - m - n)). lra.
Qed.

Lemma start_in_cone l z : 0 <= l <= 1 -> x = along l z apex -> in_ray x q z.
Proof.
  intros Hl [= Hx Hy Hz]%(f_equal (fun p => (cx p, cy p, cz p))). revert Hx Hy Hz. unfold apex.
  expand. intros Hx Hy Hz.
  destruct (Req_dec l 1) as [->|Hshort]; [destruct is_ray; apply same_coordinates; lra|].
  assert (Hk : l / (1 - l) * (1 - l) = l) by (field; lra). exists (l / (1 - l)). split; [nra|].
  same_point; apply (Rmult_eq_reg_l (1 - l)); try lra; field_simplify; lra.
Qed.

Lemma side_face a b y : in_triangle apex a b y -> exists l z, 0 <= l <= 1 /\ in_segment a b z /\ y =
  along l z apex.
Proof.
  intros (l & u & v & (Hl & Hu & Hv & Hsum) & ->).
  destruct (Crossing.fraction_between 0 (1 - l) v) as (k & Hk & ->); [left; lra|].
  exists l, (along k a b). split; [lra | split; [now exists k|]].
  replace u with ((1 - l) * (1 - k)) by lra. same_point; ring.
Qed.

Lemma missed a b c : ~ meet (in_triangle a b c) (in_ray x q) -> faces above a b c = 0%Z.
Proof.
  intros Hmiss. assert (Houtside : ~ in_cone a b c x).
  { intros (l & z & Hl & Hz & Hray%start_in_cone); [apply Hmiss; now exists z | easy]. }
  assert (exists up, forall p r s, (forall y, in_triangle p r s y -> in_cone a b c y) ->
    above p r s = (up * shadow_turns p r s)%Z) as [up Hface].
  { destruct (classic (exists y, in_cone a b c y /\ xy y = xy x /\ cz x < cz y))
      as [(y & Hy & [= Hcx Hcy] & Hhigh)|Hnone];
      [exists 1%Z | exists 0%Z]; intros p r s Hwithin;
      (destruct (above_cases p r s)
        as [[-> ->]|(z & Hz%Hwithin & Hsame & [[Horder ->]|[Horder ->]])];
          [auto | lia | try lia ..]).
    - destruct (Crossing.fraction_between (cz y) (cz z) (cz x)) as (k & Hk & Hcz); [right; lra|].
      destruct Houtside. replace x with (along k y z) at 1; [now apply cone_convex|].
      injection Hsame as Hzx Hzy. same_point; rewrite ?Hcx, ?Hcy, ?Hzx, ?Hzy; lra.
    - destruct Hnone. now exists z. }
  assert (Hside : forall p r, (forall z, in_segment p r z -> on_edge a b c z) ->
    forall y, in_triangle apex p r y -> in_cone a b c y).
  { intros p r Hedge y (l & z & Hl & Hz%Hedge%on_edge_in_triangle & Hy)%side_face.
    now exists l, z. }
  generalize (turns_cancel_out a b c). unfold faces.
  rewrite !Hface; try (apply Hside; unfold on_edge; now auto); [nia|].
  intros y Hy. exists 0, y. split; [lra | split; [easy | same_point; ring]].
Qed.

(** * The ray hits *)

Lemma level_ray_meets_edge a b c t : height a b c x = 0 -> ~ in_triangle a b c x -> 0 <= t ->
  in_triangle a b c (along t x q) -> meet (on_edge a b c) (in_ray x q).
Proof.
  intros Hlevel Hoff Ht (u & v & w & Hweights & Hy). destruct (flat_or_not a b c) as [Hflat|Harea].
  - exists (along t x q). split; [rewrite Hy | now exists t].
    assert (exists du dv dw, du + dv + dw = 0 /\ (du <> 0 \/ dv <> 0) /\ forall k, mix u v w a b c =
      mix (u + k * du) (v + k * dv) (w + k * dw) a b c)
      as (du & dv & dw & Hsum & Hmoves & Hsame).
    { destruct (classic (a = b)) as [->|[j ->]%(flat_on_line a b c Hflat)];
        [exists 1, (-1), 0 | exists (1 - j), j, (-1)];
        (split; [lra | split; [lra | intros; same_point; ring]]). }
    destruct (sideways u v w du dv dw) as (k & _ & Hedge); try assumption. rewrite (Hsame k).
    now apply on_edge_by_weights.
  - destruct (plane_weights a b c x Harea Hlevel) as (l & m & n & Hsum & Hx & _).
    destruct (towards u v w l m n) as (k & Hk & Hedge); try assumption.
    { apply NNPP. intros Hinner. apply Hoff. exists l, m, n.
      split; [unfold are_weights; lra | easy]. }
    eexists. split; [apply (on_edge_by_weights _ _ _ a b c Hedge)|]. exists ((1 - k) * t).
    split; [clear - Hk Ht; nra|].
    transitivity (along k (mix u v w a b c) (mix l m n a b c)); [|rewrite <- Hx, <- Hy]; same_point;
      ring.
Qed.

Lemma leaving a b c t u v w : 0 < t /\ 0 < u /\ 0 < v /\ 0 < w -> u + v + w = 1 ->
  along t x q = mix u v w a b c ->
  height a b c x < height a b c q -> faces above a b c = 1%Z.
Proof.
  intros Hpositive Hsum Hsame Hrises.
  destruct (turns_weigh a b c x q t u v w Hsum Hsame) as (HU & HV & HW & Hroot).
  assert (Hbase : height a b c x < 0) by (destruct Hpositive as [Ht _]; clear - Ht Hroot Hrises;
    nra).
  assert (Hside : forall k p r, 0 < k -> height x q p r = k * (height a b c q - height a b c x) ->
    above apex p r = Z.min (shadow_turns apex p r) 0).
  { intros k p r Hk Hturn. unfold above.
    replace (height apex p r x) with (height x q p r) by (unfold apex; algebra).
    rewrite Hturn, sign_weighted by easy. each_sign (height a b c q - height a b c x);
      easy || lra. }
  unfold faces. rewrite (Hside u b c), (Hside v c a), (Hside w a b) by tauto.
  unfold above, shadow_turns.
  injection Hsame as Hx Hy _.
  rewrite <- (one_counts (xy x) (xy apex) (xy a) (xy b) (xy c) t u v w Hpositive).
  - each_sign (height a b c x); lia || lra.
  - unfold apex. expand. replace w with (1 - u - v) in * by lra. lra.
  - unfold apex. expand. replace w with (1 - u - v) in * by lra. lra.
  - intros (Hab & Hbc & Hca).
    enough (Hheight : height a b c x = side (xy a) (xy b) (xy x) * (cz x - cz c) +
      side (xy b) (xy c) (xy x) * (cz x - cz a) + side (xy c) (xy a) (xy x) * (cz x - cz b));
        [|algebra].
    rewrite Hab, Hbc, Hca in Hheight. lra.
Qed.

Lemma faces_count a b c : ~ in_triangle a b c x -> ~ meet (on_edge a b c) (in_ray x q) ->
  ray_counts x q (a, b, c) (faces above a b c).
Proof.
  intros Hoff Hclear. destruct (classic (meet (in_triangle a b c) (in_ray x q))) as [Hhit|Hmiss];
    [left; split; [easy|] | right; auto using missed].
  destruct Hhit as (y & Hin & t & Ht & ->). pose proof Hin as (u & v & w & Hweights & Hsame).
  assert (Hpositive : 0 < t /\ 0 < u /\ 0 < v /\ 0 < w).
  { split; [destruct Ht as [| <-]; [easy | now rewrite (proj1 (along_ends x q)) in Hin]|].
    apply NNPP. intros Hzero. apply Hclear. exists (along t x q).
    split; [rewrite Hsame | now exists t].
    apply on_edge_by_weights. split; [easy|]. unfold are_weights in Hweights. lra. }
  destruct Hweights as (_ & _ & _ & Hsum). each_sign (height a b c q - height a b c x).
  - assert (Hmirror : faces above a c b = 1%Z).
    { apply (leaving a c b t u w v);
        [tauto | lra | rewrite Hsame; same_point; ring | rewrite !(height_swap a b c); lra]. }
    unfold faces in *. rewrite (above_swap a b c), (above_swap apex c a), (above_swap apex b c),
      (above_swap apex a b) in Hmirror. lia.
  - destruct Hclear. apply (level_ray_meets_edge a b c t); try assumption.
    apply height_in_triangle in Hin. rewrite height_along in Hin.
    replace (height a b c q) with (height a b c x) in Hin by lra. lra.
  - apply (leaving a b c t u v w); assumption || lra.
Qed.
End Point.

Definition all_above x (mesh : list triangle) := sum_of (fun '(a, b, c) => above x a b c) mesh.

Lemma edges_cancel (f : point3 -> point3 -> Z) mesh :
  is_closed mesh -> (forall a b, f b a = - f a b)%Z ->
  sum_of (fun '(a, b) => f a b) (mesh_edges mesh) = 0%Z.
Proof.
  intros Hclosed Hodd. pose (g := fun '(a, b) => f a b). fold g. unfold is_closed in Hclosed.
  assert (Hsame :
    sum_of g (mesh_edges mesh) = sum_of g (map (fun '(p, q) => (q, p)) (mesh_edges mesh)))
    by (unfold sum_of; induction Hclosed; cbn [fold_right]; lia).
  enough (sum_of g (map (fun '(p, q) => (q, p)) (mesh_edges mesh)) = - sum_of g (mesh_edges mesh))%Z
    by lia.
  clear - Hodd. unfold sum_of. induction (mesh_edges mesh) as [|[a b] rest IH]; [easy|].
  cbn [map fold_right g]. rewrite IH, (Hodd a b). lia.
Qed.

Theorem above_encloses mesh x : ~ on_surface mesh x -> is_closed mesh ->
  encloses mesh x (all_above x mesh).
Proof.
  intros Hoff Hclosed q Hray Hclear.
  exists (map (fun '(a, b, c) => faces x q (above x) a b c) mesh). split.
  - assert (Heach : forall t, In t mesh -> ray_counts x q t (let '(a, b, c) :=
      t in faces x q (above x) a b c)).
    { intros [[a b] c] Hin. apply faces_count; [easy | intros Hon; apply Hoff; now exists a, b, c|].
      intros (y & [Hedge|[Hedge|Hedge]] & Hy); refine (Hclear _ _ _ (ex_intro _ y (conj Hedge Hy)));
        apply in_flat_map; exists (a, b, c); cbn; auto. }
    clear - Heach. induction mesh; constructor; auto with datatypes.
  - assert (Hcancel := edges_cancel _ mesh Hclosed (above_swap x (along (-1) x q))).
    rewrite <- Z.sub_0_r. rewrite <- Hcancel at 2. clear.
    unfold all_above, sum_of, mesh_edges, faces.
    induction mesh as [|[[a b] c] mesh IH]; [easy|]. cbn [map flat_map app fold_right]. lia.
Qed.
