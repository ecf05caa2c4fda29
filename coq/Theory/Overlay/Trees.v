(** Labels: trees of winding numbers, and the marks that say where something is filled. *)

From Coq Require Import List ZArith Lia.
From Plumbline Require Import Trusted.Overlay.
Import ListNotations.
Local Open Scope Z_scope.

(** * Addresses *)

Inductive branch := Even | Odd | Holes.

Definition index (b : branch) := match b with Even => 0 | Odd => 1 | Holes => 2 end.

Fixpoint digits (key : positive) : list branch :=
  match key with xH => [] | xO k => Even :: digits k | xI k => Odd :: digits k end.

Definition address (key hole : Z) : list branch :=
  digits (Z.to_pos key) ++ if 0 <? hole then Holes :: digits (Z.to_pos hole) else [].

Definition same_address : forall a b : list branch, {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

Definition one_at (a b : list branch) : Z := if same_address a b then 1 else 0.

Lemma digits_prefix j : forall k a b, digits j ++ a = digits k ++ b ->
  hd Holes a = Holes -> hd Holes b = Holes -> j = k /\ a = b.
Proof.
  induction j as [j IH|j IH|]; intros [k|k|] a b Hsame Ha Hb; cbn in Hsame; subst; try easy.
  all: injection Hsame as Hrest; now destruct (IH k a b) as [-> ->].
Qed.

Lemma digits_injective j k : digits j = digits k -> j = k.
Proof. intros Hsame. apply (digits_prefix j k [] []); now rewrite ?Hsame. Qed.

Lemma address_injective j g k h : 0 < j -> 0 < k -> 0 <= g -> 0 <= h ->
  address j g = address k h -> j = k /\ g = h.
Proof.
  unfold address. intros Hj Hk Hg Hh Hsame.
  destruct (Z.ltb_spec 0 g), (Z.ltb_spec 0 h);
    apply digits_prefix in Hsame as [Hkeys Hholes]; try easy; [|lia].
  injection Hholes as Hholes%digits_injective. lia.
Qed.

Definition too_deep j k l := digits j ++ Holes :: digits k ++ Holes :: digits l.

Lemma address_shallow key hole j k l : too_deep j k l <> address key hole.
Proof.
  unfold address. intros Hsame.
  destruct (0 <? hole); apply digits_prefix in Hsame as [_ Hholes]; try easy.
  injection Hholes as Hholes. rewrite <- app_nil_r in Hholes.
  now apply digits_prefix in Hholes as [_ ?].
Qed.

Lemma address_step key hole : 1 < key -> exists b, index b = key mod 2 /\
  address key hole = b :: address (key / 2) hole.
Proof.
  intros Hkey. rewrite Zmod_odd, <- Z.div2_div.
  destruct key as [|[k|k|]|]; try lia; [now exists Odd | now exists Even].
Qed.

Lemma address_hole hole : 0 < hole -> address 1 hole = Holes :: address hole 0.
Proof. unfold address. intros ->%Z.ltb_lt. cbn. now rewrite app_nil_r. Qed.

(** * Winding numbers *)

Section Trees.
Variable field : Z -> Z -> Z.

Definition walk (path : list branch) (node : Z) :=
  fold_left (fun n b => field n (index b)) path node.
Definition winding (path : list branch) (node : Z) := field (walk path node) 3.

Definition adds_one (right left : Z) (key : list branch) :=
  forall path, winding path left = winding path right + one_at path key.

Definition differ_only_in (a b free : Z) := forall i, 0 <= i <= 3 -> i = free \/ field a i =
  field b i.

Lemma adds_here a b : differ_only_in a b 3 -> field a 3 + 1 = field b 3 -> adds_one a b [].
Proof.
  intros Halike Hmore [|first path]; [now symmetry|]. unfold winding, walk. cbn [fold_left].
  destruct (Halike (index first)) as [Hfree| ->]; [now destruct first ..|]. cbn. lia.
Qed.

Lemma adds_below a b first key : differ_only_in a b (index first) ->
  adds_one (field a (index first)) (field b (index first)) key -> adds_one a b (first :: key).
Proof.
  intros Halike Hbelow [|other path].
  - destruct (Halike 3) as [Hfree|Hsame]; [lia | now destruct first | unfold winding; cbn; lia].
  - specialize (Hbelow path). unfold winding, one_at, walk in *. cbn [fold_left].
    destruct (same_address (other :: path) _) as [[= -> ->]|Hother].
    + now destruct (same_address key key).
    + destruct (Halike (index other)) as [Hfree| ->]; [now destruct other | | lia].
      assert (other = first) as -> by now destruct other, first.
      destruct (same_address path key); congruence.
Qed.

(** * Marks *)

Variable rule : fill_rule.

Definition filled (node : Z) := field node 4 <> 0.
Definition fills_itself (node : Z) := fills rule (field node 3) /\ ~ filled (field node 2).

Definition is_sound (node : Z) := field node 0 < node /\ field node 1 < node /\
  (filled node <-> filled (field node 0) \/ filled (field node 1) \/ fills_itself node).

Definition are_sound := (forall node i, node <= 0 -> field node i = 0) /\
  forall node, 0 < node -> is_sound node.

(** The result winds as the marks of the two operands demand. *)
Definition agrees op (label : Z) :=
  let kept := keeps op (filled (field label 0)) (filled (field label 1)) in
  kept /\ field label 3 = 1 \/ ~ kept /\ field label 3 = 0.

Hypothesis sound : are_sound.

Lemma fills_nothing : ~ fills rule 0.
Proof. now destruct rule. Qed.

Lemma walk_from_nothing path : forall node, node <= 0 -> walk path node <= 0.
Proof.
  induction path as [|b path IH]; intros node Hnode; [easy|]. apply IH. now rewrite (proj1 sound).
Qed.

Lemma winding_of_nothing path : winding path 0 = 0.
Proof. now apply sound, walk_from_nothing. Qed.

Lemma filled_somewhere node : filled node <-> exists k, fills_itself (walk (digits k) node).
Proof.
  induction node as [node IH] using (induction_ltof1 _ Z.to_nat). unfold ltof in IH.
  destruct (Z_le_gt_dec node 0) as [Hempty|Hreal].
  - split; [intros []; now apply sound|]. intros (k & Hfills & _).
    rewrite (proj1 sound) in Hfills by now apply walk_from_nothing.
    now apply fills_nothing in Hfills.
  - destruct (proj2 sound node) as (Heven & Hodd & ->); [lia|]. rewrite !IH by lia. split.
    + intros [[k Hk]|[[k Hk]|Hself]]; [now exists (xO k) | now exists (xI k) | now exists xH].
    + intros [[k|k|] Hk]; [right; left; now exists k | left; now exists k | now right; right].
Qed.

Lemma walk_holes a b node : walk (a ++ Holes :: b) node = walk b (field (walk a node) 2).
Proof. apply fold_left_app. Qed.

(** What a label says of the polygon with this key. *)
Definition has (label key : Z) := fills rule (winding (address key 0) label) /\
  ~ exists hole, 0 < hole /\ fills rule (winding (address key hole) label).

Variable label : Z.
Hypothesis shallow : forall j k l, winding (too_deep j k l) label = 0.

Lemma polygon_filled j : fills_itself (walk (digits j) label) <-> has label (Z.pos j).
Proof.
  unfold has, fills_itself at 1. rewrite filled_somewhere.
  enough (Hhole : forall k, fills_itself (walk (digits k) (field (walk (digits j) label) 2)) <->
    fills rule (winding (address (Z.pos j) (Z.pos k)) label)).
  - unfold address at 1. cbn [Z.ltb Z.compare Z.to_pos]. rewrite app_nil_r.
    apply and_iff_compat_l, not_iff_compat. split.
    + intros [k Hk%Hhole]. now exists (Z.pos k).
    + intros ([|k|k] & Hpositive & Hk); try easy. exists k. now apply Hhole.
  - intros k. rewrite <- walk_holes. split; [now intros [Hfills _]|]. intros Hfills.
    split; [exact Hfills|]. intros (l & Hdeep & _)%filled_somewhere. apply fills_nothing.
    rewrite <- (shallow j k l). rewrite <- walk_holes, <- app_assoc in Hdeep. exact Hdeep.
Qed.

Lemma operand_filled operand : operand = 0 \/ operand = 1 ->
  filled (field label operand) <-> exists p, 0 <= p /\ has label (2 * p + 2 + operand).
Proof.
  intros Hoperand. rewrite filled_somewhere.
  assert (Hkey : forall k, fills_itself (walk (digits k) (field label operand)) <->
    has label (2 * Z.pos k + operand)).
  { intros k. destruct Hoperand as [-> | ->];
      [apply (polygon_filled (xO k)) | apply (polygon_filled (xI k))]. }
  split.
  - intros [k Hk%Hkey]. exists (Z.pos k - 1). split; [lia|].
    now replace (2 * (Z.pos k - 1) + 2) with (2 * Z.pos k) by lia.
  - intros (p & Hp & Hhas). exists (Z.to_pos (p + 1)). apply Hkey.
    now replace (2 * Z.pos _) with (2 * p + 2) by lia.
Qed.
End Trees.
