(** Ranges of indices: how they cut an array into records, and when they are paired off. *)

From Coq Require Import List ZArith Lia.
From Coq Require FinFun.
From Plumbline Require Import Trusted.Jvm.Loops Delaunay.Local.
Import ListNotations.
Local Open Scope Z_scope.

Definition each (low high : Z) (P : Z -> Prop) : Prop := forall k, low <= k < high -> P k.

Lemma each_none low P : each low low P.
Proof. intros k Hk. lia. Qed.

Lemma each_more low high (P : Z -> Prop) : each low high P -> P high -> each low (high + 1) P.
Proof.
  intros Hbelow Hhigh k Hk. destruct (Z.eq_dec k high) as [->|]; [easy | apply Hbelow; lia].
Qed.

Lemma each_fewer low high more P : each low more P -> high <= more -> each low high P.
Proof. intros Hmore Hhigh k Hk. apply Hmore. lia. Qed.

Lemma in_range count k : In k (range count) <-> 0 <= k < count.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (i & <- & Hi%in_seq). lia.
  - intros Hk. exists (Z.to_nat k). rewrite in_seq. lia.
Qed.

Lemma range_more count : 0 <= count -> range (count + 1) = range count ++ [count].
Proof.
  intros Hcount. unfold range. replace (Z.to_nat (count + 1)) with (S (Z.to_nat count)) by lia.
  rewrite seq_S, map_app. cbn. now rewrite Z2Nat.id.
Qed.

Lemma range_sum a b : 0 <= a -> 0 <= b -> range (a + b) = range a ++ map (Z.add a) (range b).
Proof.
  intros Ha. revert b. apply natlike_ind; [now rewrite Z.add_0_r, app_nil_r|].
  intros b Hb IH. unfold Z.succ. rewrite Z.add_assoc, !range_more, IH by lia.
  now rewrite map_app, app_assoc.
Qed.

Lemma range_product width count : 0 <= width -> 0 <= count ->
  range (width * count) = flat_map (fun t => map (Z.add (width * t)) (range width)) (range count).
Proof.
  intros Hwidth. revert count. apply natlike_ind; [now rewrite Z.mul_0_r|].
  intros count Hcount IH. rewrite Z.mul_succ_r. unfold Z.succ.
  rewrite range_sum, IH, range_more, flat_map_app by lia. cbn. now rewrite app_nil_r.
Qed.

Lemma elements_by_index {A} (default : A) l :
  map (fun k => nth (Z.to_nat k) l default) (range (size l)) = l.
Proof.
  unfold range, size. rewrite Nat2Z.id, map_map. erewrite map_ext by (intros; now rewrite Nat2Z.id).
  induction l as [|a l IH]; [easy|]. cbn [length seq map]. rewrite <- seq_shift, map_map.
  cbn. now rewrite IH.
Qed.

Lemma map_records {A} (f : Z -> A) width count : 0 <= width -> 0 <= count ->
  map f (range (width * count)) =
  flat_map (fun t => map (fun i => f (width * t + i)) (range width)) (range count).
Proof.
  intros Hwidth Hcount. rewrite range_product, !flat_map_concat_map, concat_map, map_map by easy.
  f_equal. apply map_ext. intros t. apply map_map.
Qed.

Lemma range_distinct count : NoDup (range count).
Proof. apply FinFun.Injective_map_NoDup; [exact Nat2Z.inj | apply seq_NoDup]. Qed.

Definition looking_back (mate : Z -> Z) (count : Z) := filter (fun h => mate h <? h) (range count).

(** Those that look back and their mates are all different, so they are everything. *)
Lemma half_suffices mate count :
  each 0 count (fun h => 0 <= mate h < count) -> 2 * size (looking_back mate count) = count ->
  each 0 count (fun h => mate h < h -> mate (mate h) = h) ->
  each 0 count (fun h => mate h <> h /\ mate (mate h) = h).
Proof.
  intros Hrange Hhalf Hback. set (later := looking_back mate count) in *.
  assert (Hlater : forall h, In h later -> 0 <= mate h < h /\ h < count /\ mate (mate h) = h).
  { intros h [Hh%in_range Hless%Z.ltb_lt]%filter_In.
    specialize (Hrange h Hh). specialize (Hback h Hh Hless). cbn in Hrange. lia. }
  assert (Hdistinct : NoDup later) by apply NoDup_filter, range_distinct.
  set (both := flat_map (fun h => [h; mate h])).
  assert (Hboth : NoDup (both later) /\ size (both later) = 2 * size later).
  { clear Hhalf. induction Hdistinct as [|h rest Hnew _ IH]; [split; [constructor | easy]|].
    destruct IH as [Hrest Hsize]; [intros k Hk; apply Hlater; now right|].
    split; [|unfold size in *; cbn [both flat_map app length]; fold both; lia].
    assert (Hh := Hlater h (or_introl eq_refl)).
    assert (Hfresh : forall k, In k (both rest) -> k <> h /\ k <> mate h).
    { intros k (g & Hg & Hk)%in_flat_map. assert (g <> h) by congruence.
      specialize (Hlater g (or_intror Hg)).
      destruct Hk as [<-|[<-|[]]]; split; intros Hsame;
        assert (Hmates := f_equal mate Hsame); lia. }
    repeat constructor; [intros [Hsame|Hin%Hfresh] | intros Hin%Hfresh | exact Hrest]; lia. }
  assert (Hall : incl (range count) (both later)).
  { apply NoDup_length_incl; [apply Hboth | |].
    - unfold range. rewrite map_length, seq_length. unfold size in *. lia.
    - intros k (h & Hh%Hlater & [<-|[<-|[]]])%in_flat_map; apply in_range; lia. }
  intros k (h & (Hless & _ & Hmate)%Hlater & [<-|[<-|[]]])%in_range%Hall%in_flat_map;
    rewrite ?Hmate; lia.
Qed.
