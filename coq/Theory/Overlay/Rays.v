(** Crossings of a ray, counted so that reversing an edge negates its count wherever the ray starts.
    A triangle then counts only round its own points, and so does any ring in a convex set. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Flocq Require Import Raux.
From Plumbline Require Import Trusted.Statements Trusted.Grid.Spec Trusted.Rings Trusted.Tubes
  Rings.Crossing.
From Plumbline Require Trusted.Spec.
Local Open Scope R_scope.

Definition side (p q c : point2) : R :=
  Spec.orient2d (fst p) (snd p) (fst q) (snd q) (fst c) (snd c).

Ltac by_coordinates := unfold side, Spec.orient2d, Spec.det2; cbn [fst snd]; ring.

Lemma side_swap p q c : side q p c = - side p q c.
Proof. by_coordinates. Qed.

Lemma side_turn p q r : side q r p = side p q r.
Proof. by_coordinates. Qed.

Lemma sides_add p q r c : side q r c + side r p c + side p q c = side p q r.
Proof. by_coordinates. Qed.

Definition count (p_height q_height turn : R) : Z :=
  if Rlt_dec p_height 0
  then if Rlt_dec q_height 0 then 0 else if Rlt_dec 0 turn then 1 else 0
  else if Rlt_dec q_height 0 then if Rlt_dec turn 0 then -1 else 0 else 0.

Definition ray (c p q : point2) : Z := count (snd p - snd c) (snd q - snd c) (side p q c).

Ltac each_case := unfold count; repeat (destruct (Rlt_dec _ _); try lra).

Lemma ray_swap c p q : ray c q p = (- ray c p q)%Z.
Proof. unfold ray. rewrite side_swap. now each_case. Qed.

Lemma ray_crossing c p q : ~ on_segment p q c -> ray c p q = crossing c (p, q).
Proof.
  destruct c as [x y], p as [px py], q as [qx qy]. intros Hoff.
  assert (Hline := on_other_edge px py qx qy x y). unfold within in Hline. cbv zeta in Hline.
  unfold ray, side, crossing, rise, sign. cbn [fst snd].
  set (turn := Spec.orient2d _ _ _ _ _ _) in *.
  destruct (Rlt_bool_spec py y), (Rlt_bool_spec qy y), (Rcompare_spec turn 0); each_case; try easy.
  destruct Hoff. apply Hline; lra.
Qed.

(** The second of two level sides undoes the rise of the first. *)
Lemma level_quadrangle c p q r s : snd p = snd q -> snd r = snd s ->
  (-1 <= ray c p q + ray c q r + ray c r s + ray c s p)%Z.
Proof. unfold ray. intros -> ->. now each_case. Qed.

(** * Triangles *)

Definition rays (c p q r : point2) : Z := ray c p q + ray c q r + ray c r p.

Definition inside (p q r c : point2) := 0 < side q r c /\ 0 < side r p c /\ 0 < side p q c.

Definition turns_fit (turns : Z) (u v w : R) :=
  turns = 0%Z /\ ~ (0 < u /\ 0 < v /\ 0 < w) \/
  turns = 1%Z /\ 0 <= u /\ 0 <= v /\ 0 <= w /\ 0 < u + v + w \/
  turns = (-1)%Z /\ u <= 0 /\ v <= 0 /\ w <= 0 /\ u + v + w < 0.

Lemma product_sign u a :
  (a < 0 -> (0 < u -> u * a < 0) /\ (u = 0 -> u * a = 0) /\ (u < 0 -> 0 < u * a)) /\
  (~ a < 0 -> (0 < u -> 0 <= u * a) /\ (u = 0 -> u * a = 0) /\ (u < 0 -> u * a <= 0)).
Proof. repeat split; intros; nra. Qed.

Lemma counts_cases a b c u v w : u * a + v * b + w * c = 0 ->
  (0 < u -> 0 < v -> 0 < w -> a = 0 -> b = 0 -> False) ->
  turns_fit (count a b w + count b c u + count c a v) u v w.
Proof.
  intros Hmean Hnot_flat. assert (Hlevel : 0 < u -> 0 < v -> 0 < w -> 0 <= a -> 0 <= b -> c < 0).
  { intros Hu Hv Hw Ha Hb. assert (0 < u * a + v * b); [|nra].
    destruct Ha as [Ha| <-]; [nra|]. destruct Hb as [Hb| <-]; [nra | now destruct Hnot_flat]. }
  clear Hnot_flat. unfold count, turns_fit.
  assert (Ha := product_sign u a). assert (Hb := product_sign v b). assert (Hc := product_sign w c).
  destruct (Rlt_dec a 0) as [Sa|Sa]; (apply (proj1 Ha) in Sa as Pa || apply (proj2 Ha) in Sa as Pa).
  all: destruct (Rlt_dec b 0) as [Sb|Sb];
    (apply (proj1 Hb) in Sb as Pb || apply (proj2 Hb) in Sb as Pb).
  all: destruct (Rlt_dec c 0) as [Sc|Sc];
    (apply (proj1 Hc) in Sc as Pc || apply (proj2 Hc) in Sc as Pc).
  all: clear Ha Hb Hc; repeat destruct (Rlt_dec _ _).
  all: first [left; split; [reflexivity|] | right; left; split; [reflexivity|]
             | right; right; split; [reflexivity|]]; lra.
Qed.

Lemma rays_cases c p q r : turns_fit (rays c p q r) (side q r c) (side r p c) (side p q c).
Proof.
  apply counts_cases; [by_coordinates|]. intros _ _ Hw Hp%Rminus_diag_uniq Hq%Rminus_diag_uniq.
  revert Hw. unfold side, Spec.orient2d, Spec.det2. rewrite Hp, Hq. lra.
Qed.

Lemma rays_not_negative c p q r : 0 <= side p q r -> (0 <= rays c p q r)%Z.
Proof.
  rewrite <- (sides_add p q r c). now destruct (rays_cases c p q r) as [[-> _]|[[-> _]|[_ ?]]];
    try lra.
Qed.

Lemma rays_inside c p q r : inside p q r c -> rays c p q r = 1%Z.
Proof. unfold inside. destruct (rays_cases c p q r) as [[_ ?]|[[? _]|[_ ?]]]; easy || lra. Qed.

(** * Convex sets *)

Definition mean (u v w : R) (p q r : point2) : point2 :=
  (u * fst p + v * fst q + w * fst r, u * snd p + v * snd q + w * snd r).

Lemma side_of_mean a b u v w p q r : u + v + w = 1 ->
  side a b (mean u v w p q r) = u * side a b p + v * side a b q + w * side a b r.
Proof. intros Hsum. replace w with (1 - u - v) by lra. unfold mean. by_coordinates. Qed.

Lemma sides_of_mean u v w p q r : u + v + w = 1 -> let c := mean u v w p q r in
  side q r c = u * side p q r /\ side r p c = v * side p q r /\ side p q c = w * side p q r.
Proof.
  intros Hsum. replace w with (1 - u - v) by lra. unfold mean. repeat split; by_coordinates.
Qed.

Definition convex (K : point2 -> Prop) := forall u v w p q r,
  0 <= u -> 0 <= v -> 0 <= w -> u + v + w = 1 -> K p -> K q -> K r -> K (mean u v w p q r).

Lemma segment_mean p q c :
  on_segment p q c <-> exists t, 0 <= t <= 1 /\ c = mean (1 - t) t 0 p q q.
Proof.
  destruct p, q. unfold mean. cbn.
  split; intros (t & Ht & ->); exists t; (split; [exact Ht | f_equal; ring]).
Qed.

Lemma convex_segment K p q c : convex K -> K p -> K q -> on_segment p q c -> K c.
Proof. intros Hconvex Hp Hq (t & Ht & ->)%segment_mean. apply Hconvex; assumption || lra. Qed.

Lemma rays_outside K c p q r : convex K -> K p -> K q -> K r -> ~ K c -> rays c p q r = 0%Z.
Proof.
  intros Hconvex Hp Hq Hr Hc. assert (Hcases := rays_cases c p q r).
  assert (Hmean : forall k, k * (side q r c + side r p c + side p q c) = 1 ->
    mean (k * side q r c) (k * side r p c) (k * side p q c) p q r = c).
  { intros k Hk. rewrite (surjective_pairing c) at 4.
    rewrite <- (Rmult_1_l (fst c)), <- (Rmult_1_l (snd c)), <- Hk. unfold mean.
    f_equal; by_coordinates. }
  set (u := side q r c) in *. set (v := side r p c) in *. set (w := side p q c) in *.
  destruct Hcases as [[-> _]|Hsigned]; [easy|]. destruct Hc.
  assert (Hk : / (u + v + w) * (u + v + w) = 1) by (apply Rinv_l; destruct Hsigned as [[]|[]]; lra).
  rewrite <- (Hmean _ Hk). set (k := / _) in *. clearbody k u v w. clear Hmean.
  apply Hconvex; try assumption; try lra; clear - Hsigned Hk.
  all: destruct Hsigned as [(_ & ? & ? & ? & ?)|(_ & ? & ? & ? & ?)];
    [assert (0 < k) | assert (k < 0)]; nra.
Qed.

Lemma stays_positive a b : 0 < a ->
  exists bound, 0 < bound < 1 /\ forall e, 0 < e <= bound -> 0 < (1 - e) * a + e * b.
Proof.
  intros Ha. assert (Hb := Rabs_pos b). assert (Hlow : - Rabs b <= b) by (split_Rabs; lra).
  set (size := Rabs b) in *. clearbody size.
  assert (Hbound : a / (2 * a + size) * (2 * a + size) = a) by (field; lra).
  exists (a / (2 * a + size)). set (bound := a / _) in *. clearbody bound.
  split; [nra|]. intros e He. nra.
Qed.

Lemma mean_between low high u v w a b c : 0 <= u -> 0 <= v -> 0 <= w -> u + v + w = 1 ->
  low <= a <= high -> low <= b <= high -> low <= c <= high -> low <= u * a + v * b + w * c <= high.
Proof.
  intros Hu Hv Hw Hsum Ha Hb Hc.
  assert (Hterm : forall k x, 0 <= k -> low <= x <= high -> k * low <= k * x <= k * high)
    by (intros k x Hk Hx; split; now apply Rmult_le_compat_l).
  generalize (Hterm u a Hu Ha) (Hterm v b Hv Hb) (Hterm w c Hw Hc).
  replace w with (1 - u - v) by lra. lra.
Qed.

Lemma tube_convex reach e : convex (in_tube reach e).
Proof.
  destruct e as [[px py] [qx qy]]. intros u v w a b c Hu Hv Hw Hsum.
  intros (? & (r & Hr & ->) & Hax & Hay) (? & (s & Hs & ->) & Hbx & Hby)
    (? & (t & Ht & ->) & Hcx & Hcy).
  assert (Hbetween := fun low high a b c => mean_between low high u v w a b c Hu Hv Hw Hsum).
  eexists. split; [exists (u * r + v * s + w * t); split; [now apply Hbetween | reflexivity]|].
  apply Rabs_le_inv in Hax, Hay, Hbx, Hby, Hcx, Hcy. cbn [mean fst snd] in *.
  split; apply Rabs_le;
    [generalize (Hbetween _ _ _ _ _ Hax Hbx Hcx) | generalize (Hbetween _ _ _ _ _ Hay Hby Hcy)];
    clear - Hsum; replace w with (1 - u - v) by lra; lra.
Qed.

Lemma segment_in_tube reach p q c : on_segment p q c -> in_tube reach (p, q) c.
Proof.
  intros Hon. exists c. split; [exact Hon|]. rewrite !Rminus_diag_eq, Rabs_R0 by easy.
  split; (eapply Rle_trans; [apply Ulp.ulp_ge_0 | apply Rmax_r]).
Qed.

Lemma ends_on_segment p q : on_segment p q p /\ on_segment p q q.
Proof. destruct p, q. split; [exists 0 | exists 1]; (split; [lra | f_equal; ring]). Qed.

Lemma on_segment_swap p q c : on_segment p q c -> on_segment q p c.
Proof. destruct p, q. intros (t & Ht & ->). exists (1 - t). split; [lra | f_equal; ring]. Qed.
